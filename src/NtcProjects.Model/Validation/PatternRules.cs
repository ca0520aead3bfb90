using NtcProjects.Model.Loads;

namespace NtcProjects.Model.Validation;

/// <summary>Load cases that cannot be loaded span by span.</summary>
internal static class PatternRules
{
    public static void Check(ProblemCollector findings, LazyPath at, LoadCase loadCase)
    {
        if (!loadCase.Patterned) return;
        if (loadCase.Category is Category.Seismic or Category.Accidental)
        {
            findings.Add(at / "patterned",
                $"{at.Name} is one event, seismic or accidental, so it acts whole. Remove \"patterned\".",
                $"{at.Name} è un solo evento, sismico o eccezionale, e agisce per intero. Togliere \"patterned\".");
        }
        else if (loadCase.SelfWeight)
        {
            findings.Add(at / "patterned",
                $"{at.Name} has self-weight, which lies on every span. Put the loads to be patterned in a case of their own.",
                $"{at.Name} comprende il peso proprio, che agisce su ogni campata. Porre i carichi a scacchiera in un caso a parte.");
        }
        else if (loadCase.Category.IsPermanent() && loadCase.Group is not null)
        {
            findings.Add(at / "patterned",
                $"{at.Name} is permanent, so it can be patterned or in a group, but not both. Remove one of the two.",
                $"{at.Name} è permanente: può essere a scacchiera o in un gruppo, ma non entrambi. Togliere uno dei due.");
        }
    }
}
