<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="sections">
      <rule key="sections0" symbol="0" label="Parallel approach" filter="kind = 'parallel'"/>
      <rule key="sections1" symbol="1" label="Oblique approach" filter="kind = 'oblique'"/>
      <rule key="sections2" symbol="2" label="Crossing section" filter="kind = 'crossing'"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="150,150,150,255"/>
          <Option type="QString" name="line_width" value="3.0"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="205,205,205,255"/>
          <Option type="QString" name="line_width" value="2.3"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="30,30,30,255"/>
          <Option type="QString" name="line_width" value="3.4"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="round(a_eq_m) || ' m'" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="7" textColor="80,80,80,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="2" placementFlags="14" dist="2" distUnits="MM" priority="2" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="1" scaleMin="0" scaleMax="25000"/>
    </settings>
  </labeling>
</qgis>
