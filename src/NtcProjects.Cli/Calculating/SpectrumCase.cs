using NtcProjects.Calculation;
using NtcProjects.Calculation.Earthquake;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Calculating;

/// <summary><c>ntc solve --case SLV-X</c>.</summary>
internal static class SpectrumCase
{
    /// <summary>The exit status; null if the name is not that of a spectrum on a structure that is designed for earthquake.</summary>
    public static int? Solve(Screen screen, string path, Design design, string? name, CancellationToken stop)
    {
        var shaken = design.Structures.Only((_, structure) => structure.Seismic is not null);
        if (SeismicCases.Parse(name ?? "") is not var (state, axis) || shaken.Count == 0) return null;
        var found = shaken.Convert((id, _) => SpectrumResponse.Of(design, id, state, axis, new Effort(null, stop)));
        var solved = found.Only((_, one) => one.Response is not null).Convert((_, one) => one.Response!);
        var problems = found.Values.Select(one => one.Problem).OfType<Problem>().Distinct().ToList();
        name = SeismicCases.Name(state, axis);
        if (screen.WantsJson) screen.Json(json => SpectrumResponse.Write(json, name, solved, problems));
        else
        {
            foreach (var (id, response) in solved) Print(screen, $"{id}, {name}", response);
            screen.Problems(path, problems);
        }
        return problems.Count == 0 ? Exit.Done : Exit.NotPassed;
    }

    private static void Print(Screen screen, string title, SpectrumResponse response)
    {
        screen.Line($"{title}: base shear {response.BaseShear:0.00} kN. "
            + (response.IsSigned ? "Static method" : "CQC magnitudes")
            + ", with no accidental eccentricity; displacements are not times μd.");
        Table(["Reaction", "fx kN", "fy kN", "fz kN", "mx kNm", "my kNm", "mz kNm"], 2,
            response.Reactions.Select(r => (r.Key, new[] { r.Value.Fx, r.Value.Fy, r.Value.Fz, r.Value.Mx, r.Value.My, r.Value.Mz })));
        Table(["Node", "ux mm", "uy mm", "uz mm", "rx rad", "ry rad", "rz rad"], 6,
            response.Displacements.Select(u => (u.Key, new[] { u.Value.Ux, u.Value.Uy, u.Value.Uz, u.Value.Rx, u.Value.Ry, u.Value.Rz })));
        Table(["Member", "n kN", "vy kN", "vz kN", "t kNm", "my kNm", "mz kNm"], 2,
            from member in response.Members
            from end in new[] { (Name: "start", F: member.Value.Start), (Name: "end", F: member.Value.End) }
            select ($"{member.Key} {end.Name}", new[] { end.F.N, end.F.Vy, end.F.Vz, end.F.T, end.F.My, end.F.Mz }));
        screen.Line();

        void Table(string[] headings, int lastDecimals, IEnumerable<(string Name, double[] Values)> rows)
        {
            var table = new TextTable([headings[0], .. headings[1..].Select(heading => ">" + heading)]);
            foreach (var (name, values) in rows) table.Add(
                [name, .. values.Select((value, i) => SolveCommand.Fixed(value, i < 3 ? 2 : lastDecimals))]);
            screen.Line();
            table.Print(screen);
        }
    }
}
