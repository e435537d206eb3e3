<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="junctions">
      <rule key="junctions0" symbol="0" label="Junction"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="diamond"/>
          <Option type="QString" name="color" value="86,180,233,255"/>
          <Option type="QString" name="size" value="2.4"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="round(reflection, 2)" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="7" textColor="30,30,30,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="0" placementFlags="14" dist="1.8" distUnits="MM" priority="2" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="1" scaleMin="0" scaleMax="100000"/>
    </settings>
  </labeling>
</qgis>
