<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="PUSCH Grid">
  <a:themeElements>
    <a:clrScheme name="PUSCH Grid">
      <a:dk1><a:srgbClr val="1B2430"/></a:dk1>
      <a:lt1><a:srgbClr val="FFFFFF"/></a:lt1>
      <a:dk2><a:srgbClr val="4D5968"/></a:dk2>
      <a:lt2><a:srgbClr val="EFF1F4"/></a:lt2>
      <a:accent1><a:srgbClr val="0B5CAD"/></a:accent1>
      <a:accent2><a:srgbClr val="00775A"/></a:accent2>
      <a:accent3><a:srgbClr val="B24700"/></a:accent3>
      <a:accent4><a:srgbClr val="8A3F8F"/></a:accent4>
      <a:accent5><a:srgbClr val="5B3CC4"/></a:accent5>
      <a:accent6><a:srgbClr val="B3261E"/></a:accent6>
      <a:hlink><a:srgbClr val="0B5CAD"/></a:hlink>
      <a:folHlink><a:srgbClr val="8A3F8F"/></a:folHlink>
    </a:clrScheme>
    <a:fontScheme name="PUSCH Grid">
      <a:majorFont>
        <a:latin typeface="Arial"/><a:ea typeface="Microsoft YaHei"/><a:cs typeface=""/>
      </a:majorFont>
      <a:minorFont>
        <a:latin typeface="Arial"/><a:ea typeface="Microsoft YaHei"/><a:cs typeface=""/>
      </a:minorFont>
    </a:fontScheme>
    <a:fmtScheme name="PUSCH Grid">
      <a:fillStyleLst>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
      </a:fillStyleLst>
      <a:lnStyleLst>
        <a:ln w="9525"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="9525"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="9525"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
      </a:lnStyleLst>
      <a:effectStyleLst>
        <a:effectStyle><a:effectLst/></a:effectStyle>
        <a:effectStyle><a:effectLst/></a:effectStyle>
        <a:effectStyle><a:effectLst/></a:effectStyle>
      </a:effectStyleLst>
      <a:bgFillStyleLst>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
      </a:bgFillStyleLst>
    </a:fmtScheme>
  </a:themeElements>
</a:theme>
