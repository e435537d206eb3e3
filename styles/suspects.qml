<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="suspects">
      <rule key="suspects0" symbol="0" label="Likeliest pole" filter="rank = 1"/>
      <rule key="suspects1" symbol="1" label="Other suspect pole" filter="rank &gt; 1"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="circle"/>
          <Option type="QString" name="color" value="213,94,0,255"/>
          <Option type="QString" name="size" value="4"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="circle"/>
          <Option type="QString" name="color" value="230,159,0,255"/>
          <Option type="QString" name="size" value="2.2"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="rank" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="7" textColor="30,30,30,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="0" placementFlags="14" dist="1.8" distUnits="MM" priority="5" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="0" scaleMin="0" scaleMax="0"/>
    </settings>
  </labeling>
</qgis>
