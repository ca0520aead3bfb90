using NtcProjects.Model.Collections;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Validation;

/// <summary>Section checks and connections: the elements that are not members.</summary>
internal static class ElementRules
{
    public static void Check(ProblemCollector findings)
    {
        var design = findings.Design;
        findings.Each(LazyPath.Root / "sectionChecks", design.SectionChecks, (at, check) =>
        {
            findings.Refers(at, "section", check.Section, SectionRules.Home, design.Sections);
            MemberRules.CheckBuckling(findings, at, check.Buckling, check.Section);
            if (check.Buckling is { Lt: null } and not { C1: null, Destabilising: false }
                && design.Sections.Find(check.Section) is SteelSection)
            {
                findings.Add(at / "buckling", $"\"c1\" and \"destabilising\" need \"lt\", the length between lateral restraints. Give it.",
                    $"\"c1\" e \"destabilising\" richiedono \"lt\", la distanza tra i ritegni laterali. Indicarla.");
            }
            CheckForces(findings, at, check.Forces);
            CheckOmissions(findings, at, check.Omissions);
        });
        if (design.Connections.Count == 0) return;
        var checks = design.SectionChecks.Keys.ToHashSet(StringComparer.OrdinalIgnoreCase);
        findings.Each(LazyPath.Root / "connections", design.Connections, (at, connection) =>
        {
            if (checks.Contains(at.Key))
            {
                findings.Add(at, $"{at.Name} names both a section check and a connection. Rename one of the two.",
                    $"{at.Name} è il nome sia di una verifica di sezione sia di un collegamento. Rinominare uno dei due.");
            }
            Check(findings, at, connection);
        });
    }

    public static void CheckOmissions(ProblemCollector findings, LazyPath owner, Map<Omission> omissions)
    {
        if (omissions.Count == 0) return;
        findings.Each(owner / "omissions", omissions, (at, omission) =>
        {
            findings.Text(at / "what", omission.What, 1000);
            findings.Within(at, "count", omission.Count, 1, int.MaxValue);
        }, 1000);
    }

    private static void CheckForces(ProblemCollector findings, LazyPath owner, Map<GivenForces> forces) =>
        findings.Each(owner / "forces", forces,
            (at, f) => findings.AreForces(at, ("n", f.N), ("vy", f.Vy), ("vz", f.Vz), ("t", f.T), ("my", f.My), ("mz", f.Mz)));

    private static void Check(ProblemCollector findings, LazyPath at, Connection connection)
    {
        var material = connection switch { Bolted bolted => bolted.Plate.Material, FilletWeld weld => weld.Material, _ => null };
        if (material is not null && (material != "" || findings.IsIntact(at)))
            findings.Material(at, connection is Bolted ? "plate" : "material", material);
        if (connection.At is { } end && (end.Member != "" || findings.IsIntact(at))) CheckMember(findings, at, end.Member);
        CheckForces(findings, at, connection.Forces);
        if (!findings.IsIntact(at)) return;

        if (material is null || findings.HasIntactMaterial(material))
            findings.Add(ConnectionValidation.Problems(findings.Design, at.ToString(), connection));
        if (connection is { At: not null, Forces.Count: > 0 })
        {
            findings.Add(at, $"Connection {at.Name} has both \"at\" and \"forces\". Keep one of the two.",
                $"Il collegamento {at.Name} ha sia \"at\" sia \"forces\". Tenere uno dei due.");
        }
        else if (connection is { At: null, Forces.Count: 0 } && findings.IsWhole(at / "forces"))
        {
            findings.Add(at, $"Connection {at.Name} is not loaded. Give it \"at\", a member's end, or \"forces\".",
                $"Il collegamento {at.Name} non è caricato. Indicare \"at\", l'estremo di un'asta, oppure \"forces\".");
        }
    }

    private static void CheckMember(ProblemCollector findings, LazyPath at, string element)
    {
        var (home, structures) = (LazyPath.Root / "structures", findings.Design.Structures);
        if (MemberId.Parse(element) is not { } id)
        {
            var example = Quoting.Of($"{structures.Keys.FirstOrDefault() ?? "frame"}/{element.Split('/')[^1]}");
            findings.Add(at / "at" / "member", $"Connection {at.Name} must name its member with its structure, such as {example}.",
                $"Il collegamento {at.Name} deve indicare l'asta con la sua struttura, ad esempio {example}.");
        }
        else if (structures.Find(id.Structure) is { } structure)
            findings.Refers(at, "at", id.Member, home / id.Structure / "members", structure.Members);
        else findings.Refers(at, "at", id.Structure, home, structures);
    }
}
