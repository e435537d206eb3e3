<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="zones">
      <rule key="zones0" symbol="0" label="Hazard zone" filter="kind = 'hazard'"/>
      <rule key="zones1" symbol="1" label="Noise zone" filter="kind = 'noise'"/>
      <rule key="zones2" symbol="2" label="Earth-potential zone" filter="kind = 'earth_potential'"/>
      <rule key="zones3" symbol="3" label="Step-voltage zone" filter="kind = 'step'"/>
      <rule key="zones4" symbol="4" label="Pipeline zone" filter="kind = 'pipeline'"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="1" clip_to_extent="1">
        <layer class="SimpleFill" enabled="1" pass="1"><Option type="Map">
          <Option type="QString" name="color" value="246,203,176,255"/>
          <Option type="QString" name="style" value="solid"/>
          <Option type="QString" name="outline_color" value="238,160,110,255"/>
          <Option type="QString" name="outline_style" value="no"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="fill" alpha="1" clip_to_extent="1">
        <layer class="SimpleFill" enabled="1" pass="0"><Option type="Map">
          <Option type="QString" name="color" value="240,222,234,255"/>
          <Option type="QString" name="style" value="solid"/>
          <Option type="QString" name="outline_color" value="204,121,167,255"/>
          <Option type="QString" name="outline_style" value="no"/>
          <Option type="QString" name="outline_width" value="0.4"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="fill" alpha="1" clip_to_extent="1">
        <layer class="SimpleFill" enabled="1" pass="2"><Option type="Map">
          <Option type="QString" name="color" value="0,158,115,255"/>
          <Option type="QString" name="style" value="b_diagonal"/>
          <Option type="QString" name="outline_color" value="0,158,115,255"/>
          <Option type="QString" name="outline_style" value="solid"/>
          <Option type="QString" name="outline_width" value="0.15"/>
        </Option></layer>
      </symbol>
      <symbol name="3" type="fill" alpha="1" clip_to_extent="1">
        <layer class="SimpleFill" enabled="1" pass="3"><Option type="Map">
          <Option type="QString" name="color" value="0,158,115,200"/>
          <Option type="QString" name="style" value="solid"/>
          <Option type="QString" name="outline_color" value="0,158,115,255"/>
          <Option type="QString" name="outline_style" value="solid"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
      <symbol name="4" type="fill" alpha="0.7" clip_to_extent="1">
        <layer class="SimpleFill" enabled="1" pass="1"><Option type="Map">
          <Option type="QString" name="color" value="222,196,130,255"/>
          <Option type="QString" name="style" value="solid"/>
          <Option type="QString" name="outline_color" value="238,160,110,255"/>
          <Option type="QString" name="outline_style" value="no"/>
          <Option type="QString" name="outline_width" value="0.25"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="round(distance_m) || ' m'" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="7" textColor="110,70,40,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="4" placementFlags="14" dist="1.8" distUnits="MM" priority="1" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="1" scaleMin="0" scaleMax="15000"/>
    </settings>
  </labeling>
  <layerOpacity>0.6</layerOpacity>
</qgis>
