<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="routes">
      <rule key="routes0" symbol="0" label="Recommended route" filter="rank = 1 and verdict = 'pass'"/>
      <rule key="routes3" symbol="3" label="Best route found: fails without protection" filter="rank = 1 and verdict &lt;&gt; 'pass'"/>
      <rule key="routes1" symbol="1" label="Alternative that passes" filter="rank &gt; 1 and verdict = 'pass'"/>
      <rule key="routes2" symbol="2" label="Alternative that needs protection" filter="rank &gt; 1 and verdict &lt;&gt; 'pass'"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="255,255,255,255"/>
          <Option type="QString" name="line_width" value="1.9"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="0,114,178,255"/>
          <Option type="QString" name="line_width" value="1.3"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="86,180,233,255"/>
          <Option type="QString" name="line_width" value="0.8"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="213,94,0,255"/>
          <Option type="QString" name="line_width" value="0.7"/>
          <Option type="QString" name="line_style" value="dash"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="255,255,255,255"/>
          <Option type="QString" name="line_width" value="1.9"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="213,94,0,255"/>
          <Option type="QString" name="line_width" value="1.3"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="rank || ': ' || round(length_km, 1) || ' km'" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="8" textColor="30,30,30,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="2" placementFlags="14" dist="1.8" distUnits="MM" priority="7" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="0" scaleMin="0" scaleMax="0"/>
    </settings>
  </labeling>
</qgis>
