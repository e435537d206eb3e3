<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="findings">
      <rule key="findings0" symbol="0" label="Pair fails" filter="worst = 1 and verdict = 'fail'"/>
      <rule key="findings3" symbol="3" label="Pair is open" filter="worst = 1 and verdict = 'open'"/>
      <rule key="findings1" symbol="1" label="Pair passes" filter="worst = 1 and verdict = 'pass'" scalemaxdenom="500000"/>
      <rule key="findings2" symbol="2" label="Not assessed" filter="verdict = 'not_assessed' and (worst = 1 or effect is null)"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="triangle"/>
          <Option type="QString" name="color" value="213,94,0,255"/>
          <Option type="QString" name="size" value="3.4"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="circle"/>
          <Option type="QString" name="color" value="0,114,178,255"/>
          <Option type="QString" name="size" value="1.2"/>
          <Option type="QString" name="outline_color" value="255,255,255,255"/>
          <Option type="QString" name="outline_width" value="0.15"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="square"/>
          <Option type="QString" name="color" value="130,130,130,255"/>
          <Option type="QString" name="size" value="2.2"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
      <symbol name="3" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="pentagon"/>
          <Option type="QString" name="color" value="240,228,66,255"/>
          <Option type="QString" name="size" value="3"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="if(worst = 1 and verdict = 'fail', round(value, if(value &lt; 10, 1, 0)) || ' ' || unit || ' (×' || round(ratio, 1) || ')', if(worst = 1 and verdict = 'open' and @map_scale &lt; 100000, wordwrap(attribute('advice'), 32), NULL))" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="8" textColor="140,40,0,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="0" placementFlags="14" dist="2.2" distUnits="MM" priority="9" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="1" scaleMin="0" scaleMax="400000"/>
    </settings>
  </labeling>
</qgis>
