<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="0" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="sheets">
      <rule key="sheets0" symbol="0" label="Plan sheets"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="1" clip_to_extent="1">
        <layer class="SimpleFill" enabled="1"><Option type="Map">
          <Option type="QString" name="style" value="no"/>
          <Option type="QString" name="outline_color" value="120,120,120,255"/>
          <Option type="QString" name="outline_width" value="0.3"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
