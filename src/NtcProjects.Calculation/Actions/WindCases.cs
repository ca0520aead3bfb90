using NtcProjects.Calculation.Sites;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;
using static NtcProjects.Calculation.Actions.PressureCoefficients;

namespace NtcProjects.Calculation.Actions;

/// <summary>3.3.4: p = qr·ce·cp·cd on a closed box, for the wind that blows one way.</summary>
internal sealed class WindCases(Wind wind, double altitude, Cladding box, Point3 way)
{
    private readonly double height = box.Height, breadth = box.SizeAlong(Point3.UnitZ.Cross(way)), depth = box.SizeAlong(way);

    private double Reference => SiteClimate.ReferencePressure(wind, altitude) * (wind.Cd ?? 1);

    private double StripDepth => Math.Min(breadth / 2, height);

    public IEnumerable<GeneratedCase> Named(string stem) =>
        box.WindCases(stem, way).Select((name, i) => Case(name, Internal[i % 2], roofPresses: i >= 2));

    private GeneratedCase Case(string name, double inside, bool roofPresses)
    {
        List<Zone> zones = [.. Walls(), .. box.Pitches.SelectMany((pitch, i) => Roof(pitch, i + 1, roofPresses))];
        var atTop = SiteClimate.ExposureFactor(wind, height);
        double Pressure(Zone zone) => Reference * (SiteClimate.ExposureFactor(wind, zone.Height) * zone.Cpe - atTop * inside);
        var friction = SiteClimate.ReferencePressure(wind, altitude) * atTop * wind.Cf;
        Ids swept = new([.. zones.Where(zone => Math.Abs(zone.Outward.Dot(way)) < 0.1).SelectMany(zone => zone.Panels).Distinct()]);
        var loads = zones.ToMap(zone => zone.Id, Load (zone) =>
        {
            var p = -Pressure(zone) * zone.Outward;
            return new PanelLoad(new([.. zone.Panels]), p.X, p.Y, p.Z) { Zone = zone.Part };
        });
        if (friction > 0) loads = loads.With("friction", new PanelLoad(swept, friction * way.X, friction * way.Y));
        var speed = SiteClimate.BaseSpeed(wind, altitude);
        var figures = Phrase.Join("; ",
        [
            Phrase.Of($"vb = {speed:0.00} m/s; cr = {SiteClimate.ReturnFactor(wind):0.###}"),
            Phrase.Of($"qr = {SiteClimate.ReferencePressure(wind, altitude):0.000} kN/m²; ct = {wind.Ct}; cd = {wind.Cd ?? 1}"),
        ]);
        return new(name, new(Category.Wind, Group: "wind", Loads: loads),
        [
            Phrase.Of($"Zone {wind.Zone} at {altitude} m, exposure {wind.Exposure}: {figures} (3.3).",
                $"Zona {wind.Zone} a {altitude} m, esposizione {wind.Exposure}: {figures} (3.3)."),
            Phrase.Of($"b = {breadth:0.##} m; d = {depth:0.##} m; h = {height:0.##} m; ce(h) = {atTop:0.000}; cpi = {inside} (C3.3.8)."),
            .. zones.Select(zone => Phrase.Of(
                $"{zone.Name}: cpe = {zone.Cpe:0.###}; ce = {SiteClimate.ExposureFactor(wind, zone.Height):0.000}; p = {Pressure(zone):0.000} kN/m².")),
            Phrase.Of($"Friction along the wind: cf = {wind.Cf}; pf = {friction:0.000} kN/m² (3.3.5).",
                $"Azione radente: cf = {wind.Cf}; pf = {friction:0.000} kN/m² (3.3.5)."),
        ]);
    }

    private IEnumerable<Zone> Walls()
    {
        foreach (var (name, outward) in Cladding.Winds)
        {
            var (panels, ratio, side) = (box.Walls.Where(wall => box.FaceOf(wall) == outward).ToList(), height / depth, name[4..]);
            var (kind, cpe) = outward.Dot(way) switch
            {
                < 0 => (new Phrase("Windward wall", "Parete sopravento"), WindwardWall(ratio)),
                > 0 => (new("Leeward wall", "Parete sottovento"), LeewardWall(ratio)),
                _ => (Phrase.Of($"Side wall {side}", $"Parete laterale {side}"), SideWall(ratio)),
            };
            var wall = new Zone($"wall{side}", kind, panels, outward, cpe, height);
            if (outward.Dot(way) < 0 && height > breadth)
            {
                // The foot of a tall windward wall takes the pressure of the height b.
                var level = box.High.Z - height + breadth;
                var foot = Phrase.Of($"{kind} up to z = b", $"{kind} fino a z = b");
                yield return wall with { Id = $"wall{side}-foot", Name = foot, Height = breadth, Part = new(Point3.UnitZ, level) };
                wall = wall with { Part = new(-1 * Point3.UnitZ, -level) };
            }
            yield return wall;
        }
    }

    private Zone[] Roof(Pitch pitch, int number, bool presses)
    {
        var name = Phrase.Of($"Roof at {pitch.Panels[0]}, {pitch.Slope:0.#}°", $"Copertura in {pitch.Panels[0]}, {pitch.Slope:0.#}°");
        Zone Whole(double cpe) => new($"pitch-{number}", name, pitch.Panels, pitch.Up, cpe, height);
        Zone[] Split((double Strip, double Beyond) cpe)
        {
            var (edge, strip) =
                (box.StartAlong(way) + StripDepth, Phrase.Of($"{name}, first {StripDepth:0.##} m", $"{name}, primi {StripDepth:0.##} m"));
            return
            [
                Whole(cpe.Strip) with { Id = $"pitch-{number}-strip", Name = strip, Part = new(way, edge) },
                Whole(cpe.Beyond) with { Part = new(-1 * way, -edge) },
            ];
        }

        if (box.IsFlat) return Split((FlatStrip, presses ? FlatRest : -FlatRest));
        return (pitch.Facing(way), box.Pitches.Count) switch
        {
            (0, 1) => Split(AlongOnePitch(pitch.Slope)),
            (0, _) when box.Pitches.All(other => other.Facing(way) <= 0) => Split(AlongTwoPitches(pitch.Slope)),
            (0, _) => [Whole(HipSide(pitch.Slope))],
            ( < 0, > 1) => [Whole(LeewardPitch(pitch.Slope))],
            var (facing, _) => [Whole(PressureCoefficients.Pitch(facing * pitch.Slope, presses))],
        };
    }

    /// <param name="Height">At which ce is taken.</param>
    private sealed record Zone(
        string Id, Phrase Name, IReadOnlyList<string> Panels, Point3 Outward, double Cpe, double Height, HalfSpace? Part = null);
}
