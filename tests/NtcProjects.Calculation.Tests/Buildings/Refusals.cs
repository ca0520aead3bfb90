using System.Text;
using NtcProjects.Exchange;
using NtcProjects.Model;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Tests.Buildings;

internal static class Refusals
{
    /// <summary>The one problem that a merge patch, with single quotes for double, brings into a design.</summary>
    public static Problem Refusal(this Design design, string patch) =>
        Assert.Single(ProjectFile.Patch(design, Encoding.UTF8.GetBytes(patch.Replace('\'', '"'))).Problems);
}
