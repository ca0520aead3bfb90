using NtcProjects.Calculation.Framing;
using NtcProjects.Checks.Effects;
using NtcProjects.Model.Loads;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Checking;

/// <summary>One combination on several bars of a chain, in the axes and positions of one of them. N and mm.</summary>
internal sealed class ChainDiagram : Diagram
{
    private readonly MemberDiagram own;
    private readonly Piece[] pieces;
    private Station[]? stations;

    public ChainDiagram(MemberDiagram own, Connectivity frame, ChainView view, Extent extent, Func<int, BarDiagram> diagramOf)
    {
        this.own = own;
        var (chain, mine) = (view.Chain, frame.Axes[view.Bar]);
        pieces =
        [
            .. view.BarsIn(extent).Select(i =>
            {
                Vec3 Carried(Vec3 axis) => mine.ToLocal(chain.Axes[view.Index].ToGlobal(chain.Axes[i].ToLocal(axis)));
                var theirs = frame.Axes[chain.Bars[i]];
                return new Piece(view.Between(i, i + 1), diagramOf(i), new(Carried(theirs.X), Carried(theirs.Y), Carried(theirs.Z)));
            }),
        ];
    }

    public override string Combination => own.Combination;
    public override LimitState State => own.State;
    public override bool IncludesBowing => own.IncludesBowing;
    public override ReadOnlySpan<Station> Stations => stations ??= FindStations();

    public override Forces At(double x) => PieceAt(x) is var piece ? piece.Turned(piece.Diagram.At(piece.Local(x))) : default;

    public override bool IsCurved(double from, double to) =>
        PieceAt((from + to) / 2) is var piece && piece.Diagram.IsCurved(piece.Local(from), piece.Local(to));

    public override Diagram Between(Extent extent) => own.Between(extent);

    private Piece PieceAt(double x)
    {
        var i = 0;
        while (i + 1 < pieces.Length && x >= pieces[i].Extent.To) i++;
        return pieces[i];
    }

    private Station[] FindStations()
    {
        List<Station> found = [];
        foreach (var piece in pieces)
        {
            var theirs = piece.Diagram.Stations;
            for (var k = 0; k < theirs.Length; k++)
            {
                var (x, forces) = theirs[piece.IsReversed ? theirs.Length - 1 - k : k];
                // Both sides of a node lie at exactly one position.
                var place = k == 0 ? piece.Extent.From : k == theirs.Length - 1 ? piece.Extent.To
                    : piece.IsReversed ? piece.Extent.To - x : piece.Extent.From + x;
                found.Add(new(place, piece.Turned(forces)));
            }
        }
        return [.. found];
    }

    /// <param name="Axes">Those of its bar, in the axes of the diagram.</param>
    private sealed record Piece(Extent Extent, BarDiagram Diagram, Triad Axes)
    {
        public bool IsReversed => Axes.X.X < 0;

        public double Local(double x) => IsReversed ? Extent.To - x : x - Extent.From;

        // On the face whose normal is +x act the force (N, −Vy, −Vz) and the moment (T, −My, Mz); a reversed bar shows the other face.
        public Forces Turned(in Forces f)
        {
            static double Real(double value, double size) => Math.Abs(value) < 1e-9 * size ? 0 : value;
            var sign = IsReversed ? -1 : 1;
            var (force, moment) = (sign * Axes.ToGlobal(new(f.N, -f.Vy, -f.Vz)), sign * Axes.ToGlobal(new(f.T, -f.My, f.Mz)));
            var (n, m) = (force.Length, moment.Length);
            return new(Real(force.X, n), Real(-force.Y, n), Real(-force.Z, n), Real(moment.X, m), Real(-moment.Y, m), Real(moment.Z, m));
        }
    }
}
