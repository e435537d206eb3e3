<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="telecom">
      <rule key="telecom1" symbol="1" label="Pipeline" filter="kind = 'pipeline'"/>
      <rule key="telecom2" symbol="2" label="Fence" filter="kind = 'fence'"/>
      <rule key="telecom0" symbol="0" label="Telecom line" filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="0,114,178,255"/>
          <Option type="QString" name="line_width" value="0.25"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="140,81,10,255"/>
          <Option type="QString" name="line_width" value="1.6"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="140,81,10,255"/>
          <Option type="QString" name="line_width" value="1.4"/>
          <Option type="QString" name="line_style" value="dot"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="name" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="8" textColor="0,84,138,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="2" placementFlags="14" dist="2.2" distUnits="MM" priority="8" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="1" scaleMin="0" scaleMax="400000"/>
    </settings>
  </labeling>
</qgis>
