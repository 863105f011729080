<w:fonts xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:font w:name="Arial"><w:family w:val="swiss"/><w:pitch w:val="variable"/></w:font>
  <w:font w:name="Times New Roman"><w:family w:val="roman"/><w:pitch w:val="variable"/></w:font>
  <w:font w:name="Microsoft YaHei"><w:family w:val="swiss"/><w:pitch w:val="variable"/></w:font>
  <w:font w:name="Malgun Gothic"><w:family w:val="swiss"/><w:pitch w:val="variable"/></w:font>
  <w:font w:name="Yu Gothic"><w:family w:val="swiss"/><w:pitch w:val="variable"/></w:font>
</w:fonts>
