using System.Xml.Linq;
using NtcProjects.Reports.Drawings;

namespace NtcProjects.Reports.Tests.Drawings;

public class SvgTests
{
    [Theory]
    [InlineData("</text><script>alert(1)</script>")]
    [InlineData("\" onload=\"alert(1)")]
    [InlineData("a & b ]]> φ 梁 🏗")]
    public void Text_stays_text_wherever_it_stands(string text)
    {
        var svg = XElement.Parse(
            Svg.Write(new(10, 10, text, [new Group([new Label(default, text) { Subscript = text }], Tip: text, Link: text)])));

        Assert.Equal(["a", "title", "text", "tspan"], svg.Descendants().Select(element => element.Name.LocalName));
        Assert.Equal(text, (string?)svg.Attribute("aria-label"));
        Assert.Equal(text + text + text, svg.Value);
    }

    [Fact]
    public void A_character_that_XML_cannot_hold_is_replaced() =>
        Assert.Equal("a\uFFFDb\uFFFD", XElement.Parse(Svg.Write(new(10, 10, "", [new Label(default, "a\u0001b\uD800")]))).Value);

    [Fact]
    public void Every_pen_and_fill_has_a_look_that_needs_no_inline_style()
    {
        var shapes = Enum.GetValues<Pen>().Skip(1).Zip(Enumerable.Repeat(Enum.GetValues<Fill>().Skip(1), 9).SelectMany(fills => fills))
            .Select(look => new Disc(default, 1, look.First, look.Second));

        Assert.All(XElement.Parse(Svg.Write(new(10, 10, "", [.. shapes]))).Elements(), disc =>
        {
            Assert.Matches("^#[0-9a-f]{6}#[0-9a-f]{6}$", (string?)disc.Attribute("stroke") + (string?)disc.Attribute("fill"));
            Assert.Null(disc.Attribute("style"));
        });
    }
}
