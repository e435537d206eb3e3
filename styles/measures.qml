<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="measures">
      <rule key="measures0" symbol="0" label="Arrester" filter="measure = 'arrester'"/>
      <rule key="measures1" symbol="1" label="Isolating transformer or joint" filter="measure in ('isolating_transformer', 'insulating_joint')"/>
      <rule key="measures2" symbol="2" label="Earth or drainage coil" filter="measure in ('sheath_earth', 'drainage_coil', 'ac_earth')"/>
      <rule key="measures3" symbol="3" label="Wire, cable, duct or ribbon from here" filter="measure in ('earth_wire', 'screen_wire', 'screened_cable', 'metal_free_cable', 'insulating_duct', 'zinc_ribbon')"/>
      <rule key="measures5" symbol="5" label="Gradient mat" filter="measure = 'gradient_mat'"/>
      <rule key="measures4" symbol="4" label="Other measure" filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="star"/>
          <Option type="QString" name="color" value="240,228,66,255"/>
          <Option type="QString" name="size" value="4.2"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="square"/>
          <Option type="QString" name="color" value="255,255,255,255"/>
          <Option type="QString" name="size" value="2.8"/>
          <Option type="QString" name="outline_color" value="0,158,115,255"/>
          <Option type="QString" name="outline_width" value="0.7"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="triangle"/>
          <Option type="QString" name="color" value="0,158,115,255"/>
          <Option type="QString" name="size" value="3"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.25"/>
          <Option type="QString" name="angle" value="180"/>
        </Option></layer>
      </symbol>
      <symbol name="3" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="diamond"/>
          <Option type="QString" name="color" value="0,158,115,255"/>
          <Option type="QString" name="size" value="3.4"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
      <symbol name="4" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="pentagon"/>
          <Option type="QString" name="color" value="0,158,115,255"/>
          <Option type="QString" name="size" value="3.2"/>
          <Option type="QString" name="outline_color" value="30,30,30,255"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
      <symbol name="5" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1"><Option type="Map">
          <Option type="QString" name="name" value="circle"/>
          <Option type="QString" name="color" value="255,255,255,0"/>
          <Option type="QString" name="size" value="4.4"/>
          <Option type="QString" name="outline_color" value="0,158,115,255"/>
          <Option type="QString" name="outline_width" value="0.5"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="'M' || number" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="7" textColor="0,100,70,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="0" placementFlags="14" dist="1.8" distUnits="MM" priority="5" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="1" scaleMin="0" scaleMax="400000"/>
    </settings>
  </labeling>
</qgis>
