<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="0" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="fittings">
      <rule key="fittings0" symbol="0" label="Insulating joint" filter="kind = 'insulating_joint'"/>
      <rule key="fittings1" symbol="1" label="AC earth" filter="kind in ('ac_earth', 'sheath_earth')"/>
      <rule key="fittings2" symbol="2" label="Valve or test post" filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="square"/>
          <Option type="QString" name="color" value="255,255,255,255"/>
          <Option type="QString" name="size" value="2.2"/>
          <Option type="QString" name="outline_color" value="140,81,10,255"/>
          <Option type="QString" name="outline_width" value="0.4"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="triangle"/>
          <Option type="QString" name="color" value="255,255,255,255"/>
          <Option type="QString" name="size" value="2.6"/>
          <Option type="QString" name="outline_color" value="140,81,10,255"/>
          <Option type="QString" name="outline_width" value="0.4"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="circle"/>
          <Option type="QString" name="color" value="255,255,255,255"/>
          <Option type="QString" name="size" value="2"/>
          <Option type="QString" name="outline_color" value="140,81,10,255"/>
          <Option type="QString" name="outline_width" value="0.4"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
