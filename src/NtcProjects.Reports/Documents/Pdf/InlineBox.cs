namespace NtcProjects.Reports.Documents.Pdf;

/// <summary>Something set on a baseline: a line of text, or a part of an equation. It is painted at its left end and baseline.</summary>
internal sealed record InlineBox(double Width, double Ascent, double Descent, Action<Canvas, double, double> Paint)
{
    public double Height => Ascent + Descent;

    public static InlineBox Space(double width) => new(width, 0, 0, (_, _, _) => { });

    public static InlineBox Row(params IReadOnlyList<InlineBox> boxes) => boxes is [var only] ? only : new(
        boxes.Sum(box => box.Width), boxes.Max(box => box.Ascent), boxes.Max(box => box.Descent), (canvas, x, y) =>
        {
            foreach (var box in boxes)
            {
                box.Paint(canvas, x, y);
                x += box.Width;
            }
        });

    /// <summary>One under another, on the first one's baseline.</summary>
    public static InlineBox Stack(IReadOnlyList<InlineBox> boxes) => boxes is [var only] ? only : new(
        boxes.Max(box => box.Width), boxes[0].Ascent, boxes.Sum(box => box.Height) - boxes[0].Ascent, (canvas, x, y) =>
        {
            y -= boxes[0].Ascent;
            foreach (var box in boxes)
            {
                box.Paint(canvas, x, y + box.Ascent);
                y += box.Height;
            }
        });

    public InlineBox Raised(double by) => new(Width, Ascent + by, Descent - by, (canvas, x, y) => Paint(canvas, x, y - by));

    public InlineBox Padded(double above, double below) => this with { Ascent = Ascent + above, Descent = Descent + below };

    /// <param name="share">Of the spare width, how much goes to the left: 1 sets it flush right.</param>
    public InlineBox Within(double width, double share = 0) =>
        this with { Width = width, Paint = (canvas, x, y) => Paint(canvas, x + share * (width - Width), y) };

    public InlineBox Shaded(string colour) => this with
    {
        Paint = (canvas, x, y) =>
        {
            canvas.Fill(x, y - Ascent, Width, Height, colour);
            Paint(canvas, x, y);
        },
    };

    public InlineBox Underlined(string colour = PageStyle.Rule, double weight = 0.4) => this with
    {
        Paint = (canvas, x, y) =>
        {
            Paint(canvas, x, y);
            canvas.Rule(x, x + Width, y + Descent, colour, weight);
        },
    };
}
