<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="joints">
      <rule key="joints0" symbol="0" label="Joined" filter="status = 'joined' AND reason != 'exchange'" scalemaxdenom="150000"/>
      <rule key="joints1" symbol="1" label="Joined across a gap" filter="status = 'guessed'" scalemaxdenom="400000"/>
      <rule key="joints2" symbol="2" label="Undecided" filter="status = 'undecided'" scalemaxdenom="400000"/>
      <rule key="joints3" symbol="3" label="Near miss: not joined" filter="status = 'near_miss'" scalemaxdenom="400000"/>
      <rule key="joints4" symbol="4" label="Ends at an exchange" filter="reason = 'exchange'" scalemaxdenom="400000"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="square"/>
          <Option type="QString" name="color" value="0,158,115,255"/>
          <Option type="QString" name="size" value="1.7"/>
          <Option type="QString" name="outline_color" value="255,255,255,255"/>
          <Option type="QString" name="outline_width" value="0.3"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="square"/>
          <Option type="QString" name="color" value="240,228,66,255"/>
          <Option type="QString" name="size" value="2.3"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.3"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="pentagon"/>
          <Option type="QString" name="color" value="230,159,0,255"/>
          <Option type="QString" name="size" value="2.8"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.3"/>
        </Option></layer>
      </symbol>
      <symbol name="3" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="cross2"/>
          <Option type="QString" name="color" value="204,0,120,255"/>
          <Option type="QString" name="size" value="2.6"/>
          <Option type="QString" name="outline_color" value="204,0,120,255"/>
          <Option type="QString" name="outline_width" value="0.7"/>
        </Option></layer>
      </symbol>
      <symbol name="4" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="square"/>
          <Option type="QString" name="color" value="0,114,178,255"/>
          <Option type="QString" name="size" value="2.8"/>
          <Option type="QString" name="outline_color" value="255,255,255,255"/>
          <Option type="QString" name="outline_width" value="0.3"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="if(reason IN ('gap', 'fork', 'too_far'), round(gap_m, 1) || ' m', NULL)" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="7" textColor="30,30,30,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="0" placementFlags="14" dist="1.8" distUnits="MM" priority="4" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="1" scaleMin="0" scaleMax="25000"/>
    </settings>
  </labeling>
</qgis>
