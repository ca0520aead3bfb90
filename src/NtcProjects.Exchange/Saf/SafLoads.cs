using NtcProjects.Exchange.Importing;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using Vec3 = NtcProjects.Statics.Vec3;

namespace NtcProjects.Exchange.Saf;

/// <summary>Forces, moments, line loads, temperatures and settlements, each put into its load case.</summary>
/// <param name="parts">The imported sections and materials.</param>
/// <param name="frame">The imported members and supports.</param>
internal sealed class SafLoads(SafGeometry geometry, SafCases cases, Design parts, Structure frame, SafConventions units, ImportLog log)
{
    private const int MostRepeats = 1000;

    /// <summary>The name of the row that each load comes from.</summary>
    public Dictionary<(string Case, string Load), string> Rows { get; } = [];

    public void Read(SafBook book, SafIndex<SafNode> supports)
    {
        foreach (var row in book.Rows(SafSheet.Forces)) Add(row, Point(row, isMoment: false));
        foreach (var row in book.Rows(SafSheet.Moments)) Add(row, Point(row, isMoment: true));
        foreach (var row in book.Rows(SafSheet.LineLoads)) Add(row, Line(row));
        foreach (var row in book.Rows(SafSheet.Temperatures)) Add(row, Temperature(row));
        foreach (var row in book.Rows(SafSheet.Settlements)) Add(row, Settlement(row, supports));
    }

    private void Add(SafRow row, IReadOnlyList<Load> loads)
    {
        if (cases.All.At(row, "Load case") is not { } loadCase) return;
        var name = row.Name == "" ? "load" : row.Name;
        foreach (var (i, load) in loads.Index())
            Rows[(loadCase.Id, loadCase.Add(loads.Count == 1 ? name : $"{name}.{i + 1}", load))] = name;
    }

    private Load[] Omitted(SafRow row, string id, Phrase what)
    {
        log.Omit(id, what, row.Name);
        return [];
    }

    private Load[] OffTheBars(SafRow row) => Omitted(row, "saf-loads-off-bars", new(
        "Loads on ribs, slab edges, or nodes and bars that are not carried over",
        "Carichi su nervature, bordi di solette, o nodi e aste non trasferiti"));

    private static bool IsLocal(SafRow row) => row.Choice("Coordinate system", "Global", "Local") == 1;

    private static bool IsOnBar(SafRow row) => row.Word("Force action") is "onbeam" or "";

    /// <summary>A value along one axis, or a vector, in our axes and units.</summary>
    private Vec3 Intensity(SafRow row, string value, string vector, bool isLocal, double unit)
    {
        row.Required("Direction");
        var direction = row.Choice("Direction", "X", "Y", "Z", "Mx", "My", "Mz", "Vector");
        var v = direction == 6 ? row.Vector(vector) : row.Number(value) * SafAxes.Unit(direction % 3);
        return unit * (isLocal ? units.AsSection(v) : units.Upright(v));
    }

    private Load[] Point(SafRow row, bool isMoment)
    {
        var isOnNode = row.Has("Force action") ? row.Word("Force action") == "innode" : row.Has("Reference node");
        if (!isOnNode && !IsOnBar(row)) return OffTheBars(row);
        // SAF gives a node no axes of its own.
        var isLocal = !isOnNode && IsLocal(row);
        var v = Intensity(row, "Value", "Vector", isLocal, units.Force * (isMoment ? units.Length : 1));
        var (x, y, z) = (NoiseRounding.Figure(v.X), NoiseRounding.Figure(v.Y), NoiseRounding.Figure(v.Z));
        if (isOnNode)
        {
            return geometry.Nodes.At(row, "Reference node") is not { } node || !geometry.IsUsed(node) ? OffTheBars(row)
                : [isMoment ? new NodeLoad(node.Id, Mx: x, My: y, Mz: z) : new NodeLoad(node.Id, x, y, z)];
        }

        if (geometry.Bars.At(row, "Reference member") is not { Members.Count: > 0 } bar) return OffTheBars(row);
        var repeats = row.Optional("Repeat") is { } stated and not 0 ? stated : 1;
        if (repeats is < 1 or > MostRepeats || !double.IsInteger(repeats))
        {
            row.Refuse("Repeat", Phrase.Of(
                $"give a whole number up to {MostRepeats}.", $"indicare un numero intero fino a {MostRepeats}."));
            return [];
        }
        var (first, step) = (row.Number("Position x"), repeats > 1 ? row.Number("Delta x") : 0);
        return [.. Enumerable.Range(0, (int)repeats).Select(i => geometry.StationOf(row, "Position x", first + i * step, bar.Length))
            .TakeWhile(station => station is not null).Select(station => bar.Locate(station!.Value))
            .Select(place =>
                new PointLoad(bar.Members[place.Link], NoiseRounding.Position(place.At), Axes: isLocal ? LoadAxes.Local : LoadAxes.Global))
            .Select(load => isMoment ? load with { Mx = x, My = y, Mz = z } : load with { Fx = x, Fy = y, Fz = z })];
    }

    /// <summary>
    /// The stations of a load's start point and end point, the first being the greater if they are measured from the end.
    /// </summary>
    private (double First, double Second)? Stretch(SafRow row, SafBar bar)
    {
        if (row.Choice("Extent", "Full", "Span") == 1 && bar.Members.Count > 1)
        {
            log.Omit("saf-span-loads", new(
                "Loads on one unnamed span of a bar, placed along the whole bar",
                "Carichi su una campata non precisata, posti lungo l'intera asta"), row.Name);
        }
        if (!row.Has("Start point") && !row.Has("End point")) return SafGeometry.IsFromEnd(row) ? (bar.Length, 0) : (0, bar.Length);
        if (geometry.StationOf(row, "Start point", row.Number("Start point"), bar.Length) is not { } first
            || geometry.StationOf(row, "End point", row.Number("End point"), bar.Length) is not { } second)
        {
            return null;
        }
        if (Math.Abs(second - first) > 1e-5) return (first, second);
        row.Refuse("End point", new(
            "the load has no length. Set the two points apart.", "il carico ha lunghezza nulla. Distanziare i due punti."));
        return null;
    }

    private Load[] Line(SafRow row)
    {
        if (!IsOnBar(row) || geometry.Bars.At(row, "Member") is not { Members.Count: > 0 } bar) return OffTheBars(row);
        if ((row.Optional("Eccentricity ey") ?? 0) != 0 || (row.Optional("Eccentricity ez") ?? 0) != 0)
        {
            log.Omit("saf-eccentric-loads", new(
                "Eccentric line loads, placed on the bar's axis", "Carichi distribuiti eccentrici, posti sull'asse dell'asta"), row.Name);
        }
        var axes = IsLocal(row) ? LoadAxes.Local
            : row.Choice("Location", "Length", "Projection") == 1 ? LoadAxes.Projected : LoadAxes.Global;
        var atFirst = Intensity(row, "Value 1", "Vector 1", axes == LoadAxes.Local, units.Force / units.Length);
        var isUniform = row.Has("Distribution") ? row.Choice("Distribution", "Uniform", "Trapez") == 0 : !row.Has("Value 2")
            && !row.Has("Vector 2");
        var atSecond = isUniform ? atFirst : Intensity(row, "Value 2", "Vector 2", axes == LoadAxes.Local, units.Force / units.Length);
        if (Stretch(row, bar) is not var (first, second)) return [];

        List<Load> loads = [];
        foreach (var (link, start, end) in bar.Links())
        {
            var (from, to) = (Math.Max(start, Math.Min(first, second)), Math.Min(end, Math.Max(first, second)));
            if (to - from < 2e-6) continue;
            var (a, b) = (At(from), At(to));
            loads.Add(new LineLoad(bar.Members[link], Along(0), Along(1), Along(2), NoiseRounding.Position(from - start),
                end - to < 2e-6 ? null : NoiseRounding.Position(to - start), axes));

            Intensity Along(int axis) => new(NoiseRounding.Figure(a[axis]), NoiseRounding.Figure(b[axis]));
        }
        return [.. loads];

        Vec3 At(double station) => atFirst + (station - first) / (second - first) * (atSecond - atFirst);
    }

    private Load[] Temperature(SafRow row)
    {
        if (!IsOnBar(row) || geometry.Bars.At(row, "Member") is not { Members.Count: > 0 } bar) return OffTheBars(row);
        if (Stretch(row, bar) is not var (first, second)) return [];
        var isLinear = row.Choice("Variation", "Constant", "Linear") == 1;
        var (top, bottom, left, right) = isLinear
            ? (row.Number("TempT"), row.Number("TempB"), row.Number("TempL"), row.Number("TempR"))
            : default;
        var mean = isLinear ? (top + bottom) / 2 : row.Number("deltaT");
        var section = parts.Sections.Find(frame.Members[bar.Members[0]].Section);
        var isPartial = Math.Abs(second - first) < bar.Length - 2 * SafGeometry.Tolerance;
        var isOblique = isLinear && (Math.Abs(left - mean) + Math.Abs(right - mean) > 1e-6
            || (top != bottom && (units.QuarterTurns != 0 || section is Generic)));
        if (isPartial || isOblique || section is null || parts.FindMaterial(section.Material)?.Alpha is null)
        {
            return Omitted(row, "saf-temperatures", new(
                "Temperatures on part of a bar, varying across its width, or on a bar with no depth or expansion coefficient",
                "Temperature su parte di un'asta, variabili nella larghezza, o su aste senza altezza o coefficiente di dilatazione"));
        }
        return [new TemperatureLoad(new([.. bar.Members]), NoiseRounding.Figure(mean * units.Degree),
            NoiseRounding.Figure((top - bottom) * units.Degree))];
    }

    private Load[] Settlement(SafRow row, SafIndex<SafNode> supports)
    {
        if (supports.At(row, "Point support") is not { } node || !frame.Supports.Has(node.Id)) return OffTheBars(row);
        row.Required("Direction");
        var direction = row.Choice("Direction", "X", "Y", "Z", "Rx", "Ry", "Rz");
        var size = direction < 3
            ? row.Number("Translation value") * units.Size
            : row.Number("Rotation value") * (units.IsImperial ? Math.PI / 180 : 1e-3);
        var v = units.Upright(NoiseRounding.Figure(size) * SafAxes.Unit(direction % 3));
        var (x, y, z) = (v.X + 0, v.Y + 0, v.Z + 0);
        return [direction < 3 ? new Settlement(node.Id, x, y, z) : new Settlement(node.Id, Rx: x, Ry: y, Rz: z)];
    }
}
