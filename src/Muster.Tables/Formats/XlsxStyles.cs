using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace Muster.Tables;

/// <summary>What a cell's format makes of its number.</summary>
internal enum ShownAs
{
    Number,
    Date,
    ElapsedTime,
}

/// <summary>Reads an xlsx workbook's styles, which alone tell a date from a number.</summary>
internal static partial class XlsxStyles
{
    /// <summary>How each style shows a number, in the order by which cells refer to them.</summary>
    public static List<ShownAs> Read(XmlReader xml)
    {
        var (codes, formats, section) = (new Dictionary<int, string>(), new List<int>(), "");
        var inChoice = false;
        while (xml.Read())
        {
            // Of the alternatives for a style, the one for every program is the fallback.
            if (xml.LocalName == "Choice")
                inChoice = xml is { NodeType: XmlNodeType.Element, IsEmptyElement: false };
            if (xml.NodeType != XmlNodeType.Element || inChoice)
                continue;
            section = xml.Depth == 1 ? xml.LocalName : section;
            if ((section, xml.LocalName) is ("numFmts", "numFmt"))
                codes[Format()] = xml["formatCode"] ?? "";
            else if ((section, xml.LocalName) is ("cellXfs", "xf"))
                formats.Add(Format());
        }

        return formats.ConvertAll(format => codes.TryGetValue(format, out var code) ? Of(code) : BuiltIn(format));

        int Format() => int.TryParse(xml["numFmtId"], CultureInfo.InvariantCulture, out var number) ? number : 0;
    }

    /// <summary>Beyond the first range, these are the times and the East Asian and Thai dates.</summary>
    private static ShownAs BuiltIn(int format) => format switch
    {
        46 or 79 => ShownAs.ElapsedTime,
        (>= 14 and <= 22) or (>= 27 and <= 36) or 45 or 47 or (>= 50 and <= 58) or (>= 71 and <= 81) => ShownAs.Date,
        _ => ShownAs.Number,
    };

    private static ShownAs Of(string code)
    {
        var bare = Literal().Replace(code, "").Split(';')[0];
        return Elapsed().IsMatch(bare) ? ShownAs.ElapsedTime
            : bare.Any("ymdhsYMDHS".Contains) && !bare.AsSpan().ContainsAny("#?0") ? ShownAs.Date
            : ShownAs.Number;
    }

    /// <summary>Quoted and escaped text, padding, colours, conditions, locales and fractions of a second.</summary>
    [GeneratedRegex(@"""[^""]*""|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|(?<=s\]?)\.0+", RegexOptions.IgnoreCase)]
    private static partial Regex Literal();

    [GeneratedRegex(@"\[[hms]+\]", RegexOptions.IgnoreCase)]
    private static partial Regex Elapsed();
}
