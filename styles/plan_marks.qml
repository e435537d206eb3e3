<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="marks">
      <rule key="marks0" symbol="0" label="Parallel approach" filter="kind = 'parallel' and coalesce(telecom_id = attribute(@atlas_feature, 'telecom_id'), true)"/>
      <rule key="marks1" symbol="1" label="Oblique approach" filter="kind = 'oblique' and coalesce(telecom_id = attribute(@atlas_feature, 'telecom_id'), true)"/>
      <rule key="marks2" symbol="2" label="Crossing section" filter="kind = 'crossing' and coalesce(telecom_id = attribute(@atlas_feature, 'telecom_id'), true)"/>
      <rule key="marks3" symbol="3" label="Separation" filter="kind = 'separation' and coalesce(telecom_id = attribute(@atlas_feature, 'telecom_id'), true)"/>
      <rule key="marks4" symbol="4" label="Chainage" filter="kind = 'chainage' and coalesce(telecom_id = attribute(@atlas_feature, 'telecom_id'), true)"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="240,196,25,255"/>
          <Option type="QString" name="line_width" value="3.4"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="159,211,240,255"/>
          <Option type="QString" name="line_width" value="3.4"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="68,68,68,255"/>
          <Option type="QString" name="line_width" value="3.6"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="51,51,51,255"/>
          <Option type="QString" name="line_width" value="0.15"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="4" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="0,74,117,255"/>
          <Option type="QString" name="line_width" value="0.3"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="if(coalesce(telecom_id = attribute(@atlas_feature, 'telecom_id'), true), label, NULL)" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="7" textColor="80,80,80,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement geometryGeneratorEnabled="1" geometryGeneratorType="PointGeometry" geometryGenerator="centroid($geometry)" placement="0" placementFlags="14" dist="1.5" distUnits="MM" priority="2" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="0" scaleMin="0" scaleMax="25000"/>
    </settings>
  </labeling>
</qgis>
