using System.Globalization;
using NtcProjects.Model.Json;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Concrete;

/// <summary>Bars and stirrups that cannot be built as they are written.</summary>
internal sealed class ReinforcementValidation(string path, string name, SolidSection section, Reinforcement steel)
{
    private const int MostInRow = 200, MostBars = 1000, MostLegs = 50;
    private const double Thinnest = 4, Thickest = 60, Slack = 1e-6;

    private readonly List<Problem> problems = [];

    public static IEnumerable<Problem> Problems(Design design, string path, string name, SolidSection section, bool shapeIsSound)
    {
        if (section.Reinforcement is not { } steel) return [];
        var validation = new ReinforcementValidation(JsonPointer.Under(path, "reinforcement"), name, section, steel);
        validation.CheckRows();
        validation.CheckSingleBars();
        validation.CheckStirrups();
        if (shapeIsSound && validation.problems.Count == 0) validation.CheckPlaces();
        validation.CheckMaterial(design);
        return validation.problems;
    }

    private void CheckMaterial(Design design)
    {
        var found = design.FindMaterial(steel.Material);
        // A material of the design's own that cannot be resolved is reported where it is defined.
        if (found is RebarGrade || (found is null && design.Materials.Has(steel.Material))) return;
        var hint = Spelling.Hint(steel.Material,
            design.Materials.Keys.Concat(Grades.Names).Where(id => design.FindMaterial(id) is RebarGrade));
        Add(["material"], $"{steel.Material} is no reinforcing steel. {hint}", $"{steel.Material} non è un acciaio per armatura. {hint}");
    }

    private void CheckRows()
    {
        (string Key, BarRow? Row)[] rows = [("top", steel.Top), ("bottom", steel.Bottom), ("sides", steel.Sides), ("ring", steel.Ring)];
        foreach (var (key, row) in rows)
        {
            if (row is null) continue;
            if (key == "ring" ? section is not Circle : section is not (Rectangle or Tee))
            {
                var instead = section switch { Circle => "ring, bars", Polygon => "bars", _ => "top, bottom, sides, bars" };
                Add([key], $"this shape takes no {key}. Use: {instead}.", $"questa forma non ammette {key}. Usare: {instead}.");
            }
            else if (row.Groups.Count == 0 || row.Groups.Any(group => group.Count < 1)
                || row.Groups.Sum(group => (long)group.Count) > MostInRow)
            {
                Add([key], $"{key} must hold 1 to {MostInRow} bars, with no count of 0. Leave the key out for none.",
                    $"{key} deve avere da 1 a {MostInRow} barre, senza gruppi vuoti. Per nessuna barra omettere la chiave.");
            }
            else
            {
                foreach (var group in row.Groups) CheckRange([key], $"φ ({key})", group.Diameter, Thinnest, Thickest);
            }
        }
        if (steel.Axis is { } axis) CheckRange(["axis"], "axis", axis, 8, 1000);
        else if (section is not Polygon && rows.Any(row => row.Row is not null))
            Add([], $"give axis, the mm from each face to the centre of its bars.",
                $"indicare axis, i mm da ogni faccia al centro delle barre.");
    }

    private void CheckSingleBars()
    {
        if (steel.Bars.Count > MostBars)
        {
            Add(["bars"], $"at most {MostBars} bars may be listed.", $"si possono elencare al più {MostBars} barre.");
            return;
        }
        for (var i = 0; i < steel.Bars.Count; i++)
            CheckRange(Steps(new(default, "bars", i)), "φ (bars)", steel.Bars[i].Diameter, Thinnest, Thickest);
    }

    private void CheckStirrups()
    {
        if (steel.Stirrups is not { } stirrups) return;
        CheckRange(["stirrups", "diameter"], "diameter", stirrups.Diameter, Thinnest, 32);
        CheckRange(["stirrups", "spacing"], "spacing", stirrups.Spacing, 25, 2000);
        foreach (var (key, legs) in new[] { ("legs", stirrups.Legs), ("legsY", stirrups.LegsY) })
        {
            if (legs is < 1 or > MostLegs)
                Add(["stirrups", key],
                    $"{key} is {legs}; it must be 1 to {MostLegs}.", $"{key} vale {legs}; deve stare tra 1 e {MostLegs}.");
        }
    }

    private void CheckPlaces()
    {
        var (width, depth) = section.Size();
        var room = Math.Min(section is Tee tee ? tee.Bw : width, depth);
        var bars = BarLayout.Of(section).ToList();
        if (steel.Axis > room / 2
            && bars.Exists(bar => bar.Index is null && (bar.Bar.Y != 0 || steel.Axis > depth / 2 || section is Circle)))
        {
            Add(["axis"], $"axis ({steel.Axis} mm) is more than half of the section's {room} mm, so the bars pass each other.",
                $"axis ({steel.Axis} mm) supera la metà dei {room} mm della sezione: le barre si scavalcano.");
            return;
        }
        var boundary = section.Boundary();
        HashSet<(string, int?)> reported = [];
        for (var i = 0; i < bars.Count; i++)
        {
            var bar = bars[i].Bar;
            var centre = new SectionPoint(bar.Y, bar.Z);
            var cover = (section is Circle ? section.DepthOf(centre) : Loops.DepthOf(boundary, centre)) - bar.Diameter / 2;
            var other = bars.FindIndex(0, i,
                b => Loops.Distance(centre, new(b.Bar.Y, b.Bar.Z)) < (bar.Diameter + b.Bar.Diameter) / 2 - Slack);
            var hoop = bars[i].Index is null ? steel.Stirrups?.Diameter ?? 0 : 0;
            if ((cover >= hoop - Slack && other < 0) || !reported.Add((bars[i].Key, bars[i].Index))) continue;
            if (cover >= hoop - Slack) Overlapping(bars[i], bars[other]);
            else Outside(bars[i], cover, hoop);
        }
    }

    private void Overlapping(PlacedBar bar, PlacedBar other) => Add(Steps(bar),
        $"{Name(bar)} overlaps {Name(other)}. Use fewer bars, move them, or enlarge the section.",
        $"{Name(bar)} si sovrappone con {Name(other)}. Usare meno barre, spostarle o ingrandire la sezione.");

    private void Outside(PlacedBar bar, double cover, double hoop)
    {
        if (bar.Index is not null)
        {
            Add(Steps(bar), $"{Name(bar)} lies outside the concrete. Its y and z are in mm from the centre of the bounding box.",
                $"{Name(bar)} esce dal calcestruzzo. Le sue y e z sono in mm dal centro del rettangolo circoscritto.");
            return;
        }
        var least = bar.Bar.Diameter / 2 + hoop;
        var what = cover < -Slack ? Name(bar) : Phrase.Of($"the stirrup round {Name(bar)}", $"la staffa che avvolge {Name(bar)}");
        Add(Steps(bar), $"{what} lies outside the concrete. It needs at least {least} mm from its faces to the bar's centre (axis).",
            $"{what} esce dal calcestruzzo. Servono almeno {least} mm dalle facce al centro della barra (axis).");
    }

    private static Phrase Name(PlacedBar placed)
    {
        var place = SolidValidation.Place(new(placed.Bar.Y, placed.Bar.Z));
        return Phrase.Of($"the φ{placed.Bar.Diameter} bar at {place} ({placed.Key})",
            $"la barra φ{placed.Bar.Diameter} in {place} ({placed.Key})");
    }

    private static string[] Steps(PlacedBar bar) => bar.Index is { } i ? [bar.Key, i.ToString(CultureInfo.InvariantCulture)] : [bar.Key];

    private void CheckRange(string[] steps, string key, double value, double least, double most)
    {
        if (!(value >= least && value <= most))
            problems.Add(new(JsonPointer.Under(path, steps), SolidValidation.OutOfRange(name, key, value, least, most)));
    }

    private void Add(string[] steps, FormattableString en, FormattableString it)
    {
        var fault = Phrase.Of(en, it);
        problems.Add(new(JsonPointer.Under(path, steps), Phrase.Of($"Section {name}: {fault}", $"Sezione {name}: {fault}")));
    }
}
