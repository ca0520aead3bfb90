using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Exchange.Tables;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Exchange.Saf;

/// <summary>What a workbook's Model sheet lays down: its units, which way is up, and how a section lies on its bar.</summary>
internal sealed class SafConventions
{
    private static readonly string[] Verticals =
        ["Z vertical", "Y vertical", "X vertical", "minus Z vertical", "minus Y vertical", "minus X vertical"];

    // By the section's upward axis: +z, −y, −z, +y, each a quarter turn further about +x; the last four view the section from behind.
    private static readonly string[] SectionAxes =
        ["ZYX", "MinusYZX", "MinusZMinusYX", "YMinusZX", "ZMinusYMinusX", "MinusYMinusZMinusX", "MinusZYMinusX", "YZMinusX"];

    private readonly Dictionary<string, string> settings;
    private readonly int vertical;
    private readonly int sectionAxes;

    public SafConventions(SafBook book, ImportLog log)
    {
        var project = book.Settings(SafSheet.Project);
        settings = book.Settings(SafSheet.Model).UnionBy(project, setting => setting.Key).ToDictionary();
        Name = project.GetValueOrDefault("name") ?? settings.GetValueOrDefault("name");
        vertical = Choice("Global coordinate system", Verticals, log);
        sectionAxes = Choice("LCS of cross-section", SectionAxes, log);
        var isInFeet = !settings.ContainsKey("systemofunits")
            && book.Rows(SafSheet.Nodes).FirstOrDefault()?.Columns.UnitOf("Coordinate X") == "ft";
        IsImperial = isInFeet || Choice("System of units", ["Metric", "Imperial"], log) == 1;
        Describe(log);
    }

    public string? Name { get; }
    public bool IsImperial { get; }

    /// <summary>About +x, from the bar's local axes to the section's.</summary>
    public int QuarterTurns => sectionAxes % 4;

    public bool IsMirrored => sectionAxes >= 4;

    // The size of the file's units in ours: m, mm, kN, MPa, kg/m³ and °C.
    public double Length => IsImperial ? ForceUnits.Foot : 1;
    public double Size => IsImperial ? 1000 * ForceUnits.Inch : 1;
    public double Force => IsImperial ? ForceUnits.Kip : 1;
    public double Stress => IsImperial ? ForceUnits.Kip / (ForceUnits.Inch * ForceUnits.Inch) / 1000 : 1;
    public double Density => IsImperial ? 0.45359237 / Math.Pow(ForceUnits.Foot, 3) : 1;
    public double Degree => IsImperial ? 5.0 / 9 : 1;

    /// <summary>From MN/m or kip/ft to kN/m, and from MNm/rad or kip·ft/° to kNm/rad.</summary>
    public double Spring(bool isRotation) => !IsImperial ? 1000 : isRotation ? Force * Length * 180 / Math.PI : Force / Length;

    /// <summary>A vector in the file's global axes, in ours. It is a rotation, so moments and right-handedness carry over.</summary>
    public Vec3 Upright(Vec3 v) => vertical switch
    {
        0 => v,
        1 => new(v.X, -v.Z, v.Y),
        2 => new(v.Y, v.Z, v.X),
        3 => new(v.X, -v.Y, -v.Z),
        4 => new(v.X, v.Z, -v.Y),
        _ => new(v.Y, -v.Z, -v.X),
    };

    /// <summary>A vector in a bar's local axes as the file has them, in our member's, which follow the section.</summary>
    public Vec3 AsSection(Vec3 v)
    {
        for (var turn = 0; turn < QuarterTurns; turn++) v = new(v.X, v.Z, -v.Y);
        return v;
    }

    /// <summary>Whether an update is told to leave the objects of this sheet as they are.</summary>
    public bool Ignores(string sheet)
    {
        var group = sheet switch
        {
            SafSheet.Materials or SafSheet.Sections or SafSheet.Nodes or SafSheet.Members => "StructuralElements",
            SafSheet.Supports or SafSheet.Hinges => "SupportsAndHinges",
            _ => "StructuralLoad",
        };
        return Lists("ignoredobjects", sheet) || Lists("ignoredgroups", group);

        bool Lists(string key, string name) =>
            settings.GetValueOrDefault(key, "").Split(';').Any(listed => SheetHeading.Plain(listed) == SheetHeading.Plain(name));
    }

    private int Choice(string key, string[] words, ImportLog log)
    {
        if (!settings.TryGetValue(SheetHeading.Key(key), out var stated))
        {
            log.Say(NoteKind.Assumed, $"\"{key}\" is not stated: {words[0]} is taken.", $"\"{key}\" non è indicato: si adotta {words[0]}.");
            return 0;
        }
        var plain = SheetHeading.Plain(stated.TrimStart().StartsWith('-') || stated.StartsWith('−') ? "minus" + stated : stated)
            .Replace("units", "");
        if (Array.FindIndex(words, word => SheetHeading.Plain(word) == plain) is >= 0 and var index) return index;
        log.Refuse(SafSheet.Model, null, Phrase.Of(
            $"{key}: {Quoting.Of(stated)} is not one of {string.Join(", ", words)}.",
            $"{key}: {Quoting.Of(stated)} non è uno tra {string.Join(", ", words)}."));
        return 0;
    }

    private void Describe(ImportLog log)
    {
        var version = Quoting.Printable(settings.GetValueOrDefault("safversion", "?"), 20);
        var source = settings.TryGetValue("sourceapplication", out var name) ? $" ({Quoting.Printable(name, 60)})" : "";
        var units = IsImperial ? new Phrase("imperial", "anglosassoni") : new("metric", "metriche");
        log.Say(NoteKind.Read, $"A SAF {version} workbook{source}, in {units} units.",
            $"Una cartella SAF {version}{source}, in unità {units}.");
        if (Version.TryParse(version, out var number) && number >= new Version(2, 4))
        {
            log.Say(NoteKind.Assumed, $"SAF {version} is newer than 2.3, and is read as 2.3: columns added since then are not read.",
                $"SAF {version} è più recente della 2.3 ed è letto come 2.3: le colonne aggiunte in seguito non sono lette.");
        }
        if (vertical != 0)
        {
            var axes = string.Join(", ", Enumerable.Range(0, 3).Select(axis => $"{"XYZ"[axis]} → {AxisName(Upright(SafAxes.Unit(axis)))}"));
            log.Say(NoteKind.Signs, $"The file has {Verticals[vertical]}, so the model is turned upright: {axes}.",
                $"Il file ha {Verticals[vertical]}, quindi il modello è raddrizzato: {axes}.");
        }
        if (sectionAxes != 0)
        {
            var up = new[] { "+z", "−y", "−z", "+y" }[QuarterTurns];
            log.Say(NoteKind.Signs, $"Sections lie as {SectionAxes[sectionAxes]}: the file's local {up} is the top of the section, our +z.",
                $"Sezioni orientate come {SectionAxes[sectionAxes]}: l'asse locale {up} del file è l'alto della sezione, il nostro +z.");
        }
    }

    private static string AxisName(Vec3 unit) => (unit[SafAxes.Nearest(unit)] < 0 ? "−" : "") + "XYZ"[SafAxes.Nearest(unit)];
}
