<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="power">
      <rule key="power0" symbol="0" label="Power line" filter="system not in ('railway', 'dc') and coalesce(attribute($currentfeature, 'height_m'), 0) &gt;= 0"/>
      <rule key="power1" symbol="1" label="Power cable" filter="system &lt;&gt; 'dc' and attribute($currentfeature, 'height_m') &lt; 0"/>
      <rule key="power2" symbol="2" label="AC railway" filter="system = 'railway'"/>
      <rule key="power3" symbol="3" label="DC line, not assessed" filter="system = 'dc'"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="30,30,30,255"/>
          <Option type="QString" name="line_width" value="0.45"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="30,30,30,255"/>
          <Option type="QString" name="line_width" value="0.45"/>
          <Option type="QString" name="line_style" value="dash"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="30,30,30,255"/>
          <Option type="QString" name="line_width" value="0.9"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="255,255,255,255"/>
          <Option type="QString" name="line_width" value="0.5"/>
          <Option type="QString" name="line_style" value="dash"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="130,130,130,255"/>
          <Option type="QString" name="line_width" value="0.45"/>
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
      <text-style fieldName="name" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="8" textColor="30,30,30,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="2" placementFlags="14" dist="1" distUnits="MM" priority="6" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="1" scaleMin="0" scaleMax="400000"/>
    </settings>
  </labeling>
</qgis>
