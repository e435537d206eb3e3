<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:ftr xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>%1<w:r><w:tab/></w:r>%2<w:r><w:t xml:space="preserve"> / </w:t></w:r>%3</w:p>
</w:ftr>
