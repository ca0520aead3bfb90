using NtcProjects.Model.Structures;

namespace NtcProjects.Exchange.Saf;

internal sealed record SafNode(string Id, Node Place);

/// <summary>A SAF bar: a chain of nodes, which becomes one member for each link.</summary>
internal sealed class SafBar(SafRow row, List<SafNode> chain)
{
    public SafRow Row => row;

    /// <summary>From start to end. Empty for a bar that is not carried over.</summary>
    public List<SafNode> Chain => chain;

    /// <summary>The members' ids, once the chain is final.</summary>
    public List<string> Members { get; } = [];

    public Releases Releases { get; set; }

    public EndSprings Springs { get; set; }

    public double Length => Links().Select(link => link.To).LastOrDefault();

    public double LengthOf(int link) => chain[link].Place.DistanceTo(chain[link + 1].Place);

    /// <summary>Each link with the stations of its two ends.</summary>
    public IEnumerable<(int Link, double From, double To)> Links()
    {
        var station = 0.0;
        for (var link = 0; link < chain.Count - 1; link++) yield return (link, station, station += LengthOf(link));
    }

    /// <summary>The link that holds a station, and how far along it that lies.</summary>
    public (int Link, double At) Locate(double station)
    {
        var (link, from, to) = Links().First(link => station <= link.To || link.Link == chain.Count - 2);
        return (link, Math.Clamp(station, from, to) - from);
    }
}
