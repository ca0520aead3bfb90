using System.Collections.Concurrent;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Exchange.Shapes;

/// <summary>The shapes follow from the model's records, so a new field needs nothing here. Only the shorthands are listed.</summary>
internal static class ShapeOf
{
    private static readonly ConcurrentDictionary<Type, Shape> Known = new()
    {
        [typeof(double)] = NumberShape.Any,
        [typeof(int)] = new NumberShape(isWhole: true),
        [typeof(bool)] = new FlagShape(),
        [typeof(string)] = TextShape.Id,
        [typeof(Ids)] = new IdsShape(),
        [typeof(Intensity)] = new IntensityShape(),
        [typeof(BarRow)] = new BarRowShape(),
        [typeof(Freedoms)] = new FreedomsShape(),
        [typeof(Support)] = new SupportShape(),
        [typeof(Load)] = new LoadShape(),
        [typeof(Node)] = new NumbersShape(["x", "y", "z"], n => new Node(n[0], n[1], n[2])),
        [typeof(Bar)] = new NumbersShape(["y", "z", "diameter"], n => new Bar(n[0], n[1], n[2])),
        [typeof(SectionPoint)] = new NumbersShape(["y", "z"], n => new SectionPoint(n[0], n[1])),
        [typeof(BoltPosition)] = new NumbersShape(["x", "z"], n => new BoltPosition(n[0], n[1])),
    };

    public static RecordShape Design => (RecordShape)Type(typeof(Design));

    public static Shape Type(Type type) => Known.GetOrAdd(type, Derive);

    private static Shape Derive(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } plain) return Type(plain);
        if (type.IsEnum) return new KeywordShape(type);
        if (type.IsAbstract) return new TaggedShape(type);
        if (!type.IsGenericType) return new RecordShape(type);
        var collection = type.GetGenericTypeDefinition() == typeof(Map<>) ? typeof(MapShape<>) : typeof(SeqShape<>);
        return (Shape)Activator.CreateInstance(collection.MakeGenericType(type.GetGenericArguments()))!;
    }
}
