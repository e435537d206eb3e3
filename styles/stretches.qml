<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="stretches">
      <rule key="stretches0" symbol="0" label="Danger under half the limit" filter="verdict not in ('open', 'not_assessed') and hazard &lt;= 0.5"/>
      <rule key="stretches1" symbol="1" label="Danger from half the limit" filter="verdict not in ('open', 'not_assessed') and hazard &gt; 0.5 and hazard &lt;= 1"/>
      <rule key="stretches7" symbol="7" label="Open: could exceed a limit" filter="verdict = 'open'"/>
      <rule key="stretches2" symbol="2" label="Danger over the limit" filter="hazard &gt; 1 and hazard &lt;= 2"/>
      <rule key="stretches3" symbol="3" label="Danger over twice the limit" filter="hazard &gt; 2"/>
      <rule key="stretches4" symbol="4" label="Not fully assessed" filter="verdict = 'not_assessed'"/>
      <rule key="stretches5" symbol="5" label="Noise over the limit" filter="noise &gt; 1"/>
      <rule key="stretches6" symbol="6" label="Noise is picked up here" filter="noise &gt; 1 and noise_km &gt; 0.1"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="0,114,178,255"/>
          <Option type="QString" name="line_width" value="0.9"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="86,180,233,255"/>
          <Option type="QString" name="line_width" value="1.2"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="230,159,0,255"/>
          <Option type="QString" name="line_width" value="1.5"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="170,50,0,255"/>
          <Option type="QString" name="line_width" value="1.8"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="4" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="90,90,90,255"/>
          <Option type="QString" name="line_width" value="1.2"/>
          <Option type="QString" name="line_style" value="dot"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="5" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="204,121,167,255"/>
          <Option type="QString" name="line_width" value="0.4"/>
          <Option type="QString" name="line_style" value="dot"/>
          <Option type="QString" name="offset" value="1.6"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="6" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="150,60,120,255"/>
          <Option type="QString" name="line_width" value="0.8"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="1.6"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="7" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="60,60,60,255"/>
          <Option type="QString" name="line_width" value="1.7"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="240,228,66,255"/>
          <Option type="QString" name="line_width" value="1.2"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="if(hazard &gt; 1, format_number(hazard, 1) || ' ×', NULL)" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="7" textColor="140,40,0,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="2" placementFlags="14" dist="2" distUnits="MM" priority="3" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="1" scaleMin="0" scaleMax="40000"/>
    </settings>
  </labeling>
</qgis>
