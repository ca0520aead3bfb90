using System.Collections.Concurrent;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Structures;

namespace NtcProjects.Exchange.Binding;

/// <summary>The binders follow from the model's records, so a new field needs nothing here. Only the shorthands are listed.</summary>
internal static class Binders
{
    private static readonly ConcurrentDictionary<Type, ValueBinder> Known = new()
    {
        [typeof(double)] = NumberBinder.Any,
        [typeof(int)] = new NumberBinder(isWhole: true),
        [typeof(bool)] = new FlagBinder(),
        [typeof(string)] = TextBinder.Id,
        [typeof(Ids)] = new IdsBinder(),
        [typeof(Intensity)] = new IntensityBinder(),
        [typeof(BarRow)] = new BarRowBinder(),
        [typeof(Freedoms)] = new FreedomsBinder(),
        [typeof(Support)] = new SupportBinder(),
        [typeof(Load)] = new LoadBinder(),
        [typeof(Map<Hazard>)] = new HazardBinder(),
        [typeof(Node)] = new NumbersBinder(["x", "y", "z"], n => new Node(n[0], n[1], n[2])),
        [typeof(Bar)] = new NumbersBinder(["y", "z", "diameter"], n => new Bar(n[0], n[1], n[2])),
        [typeof(SectionPoint)] = new NumbersBinder(["y", "z"], n => new SectionPoint(n[0], n[1])),
        [typeof(BoltPosition)] = new NumbersBinder(["x", "z"], n => new BoltPosition(n[0], n[1])),
    };

    public static RecordBinder Design => (RecordBinder)Type(typeof(Design));

    public static ValueBinder Type(Type type) => Known.GetOrAdd(type, Derive);

    private static ValueBinder Derive(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } plain) return Type(plain);
        if (type.IsEnum) return new KeywordBinder(type);
        if (type.IsAbstract) return new TaggedBinder(type);
        if (!type.IsGenericType) return new RecordBinder(type);
        var collection = type.GetGenericTypeDefinition() == typeof(Map<>) ? typeof(MapBinder<>) : typeof(SeqBinder<>);
        return (ValueBinder)Activator.CreateInstance(collection.MakeGenericType(type.GetGenericArguments()))!;
    }
}
