using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace NtcProjects.Cli.Tests.Compatibility;

/// <summary>
/// What another program can rely on in an assembly, a line for each fact. A change is compatible if every old line is still given.
/// </summary>
internal static class PublicApi
{
    private const BindingFlags All = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    /// <summary>Each type's lines start with its full name. Inherited members count, so that one may move to a base class.</summary>
    public static IEnumerable<string> Of(Assembly assembly) => assembly.GetExportedTypes()
        .Where(type => type.Namespace?.StartsWith("NtcProjects", StringComparison.Ordinal) == true)
        .SelectMany(type => Facts(type).Select(fact => $"{Name(type)}: {fact}"))
        .Distinct();

    private static IEnumerable<string> Facts(Type type)
    {
        yield return type.IsEnum ? "enum" : type.IsValueType ? "struct" : type.IsInterface ? "interface" : "class";
        if (type.IsEnum)
        {
            foreach (var field in type.GetFields(BindingFlags.Public | BindingFlags.Static))
                yield return $"{field.Name} = {Literal(field.GetRawConstantValue())}";
            yield break;
        }

        for (var parent = type.BaseType; parent?.BaseType is not null && !type.IsValueType; parent = parent.BaseType)
            yield return $"is {Name(parent)}";
        foreach (var face in type.GetInterfaces().Where(face => face.IsVisible)) yield return $"is {Name(face)}";

        var members = type.GetMembers(All).Where(member => member.DeclaringType?.Assembly == type.Assembly).ToList();
        // Each of these is one line, so that adding an abstract or a required member loses the old line.
        if (!type.IsSealed) yield return $"open, abstract members [{Names(members.OfType<MethodInfo>().Where(m => m.IsAbstract))}]";
        if (members.OfType<ConstructorInfo>().Any(IsVisible))
            yield return $"required members [{Names(members.Where(member => member.IsDefined(typeof(RequiredMemberAttribute))))}]";
        foreach (var fact in members.SelectMany(Facts)) yield return fact;
    }

    private static IEnumerable<string> Facts(MemberInfo member)
    {
        if (member is FieldInfo field && (field.IsPublic || field.IsFamily))
            yield return $"{(field.IsLiteral ? "const " : field.IsStatic ? "static " : "")}{Name(field.FieldType)} {field.Name}";
        if (member is not MethodBase method || !IsVisible(method) || IsRecordPlumbing(method)) yield break;

        var parameters = method.GetParameters();
        yield return $"{Head(method)}({string.Join(", ", parameters.Select(Parameter))})";
        // A call that leaves arguments out still compiles if its parameters begin a longer list whose others are optional.
        for (var count = parameters.Length; count > 0 && parameters[count - 1].IsOptional; count--)
        {
            var last = parameters[count - 1];
            var before = string.Join(", ", parameters[..(count - 1)].Select(parameter => parameter.Name));
            yield return $"{Head(method)} after ({before}) may omit {last.Name} = {Literal(last.RawDefaultValue)}";
        }
    }

    private static bool IsVisible(MethodBase method) => method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly;

    // The compiler writes these for every record, and "<Clone>$" stands for them all.
    private static bool IsRecordPlumbing(MethodBase method) => method.IsDefined(typeof(CompilerGeneratedAttribute))
        && method.Name is "Equals" or "GetHashCode" or "ToString" or "PrintMembers" or "op_Inequality" or "get_EqualityContract";

    private static string Head(MethodBase method)
    {
        var access = method.IsPublic ? "" : "protected ";
        if (method is not MethodInfo named) return access + "new";
        var kind = named.IsStatic ? "static " : named.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit))
            ? "init " : "";
        var generic = named.IsGenericMethod ? $"<{string.Join(", ", named.GetGenericArguments().Select(Name))}>" : "";
        return $"{access}{kind}{Name(named.ReturnType)} {named.Name}{generic}";
    }

    private static string Parameter(ParameterInfo parameter)
    {
        var isThis = parameter.Position == 0 && parameter.Member.IsDefined(typeof(ExtensionAttribute));
        var isParams = parameter.IsDefined(typeof(ParamArrayAttribute)) || parameter.IsDefined(typeof(ParamCollectionAttribute));
        var passing = !parameter.ParameterType.IsByRef ? "" : parameter.IsOut ? "out " : parameter.IsIn ? "in " : "ref ";
        return $"{(isThis ? "this " : isParams ? "params " : "")}{passing}{Name(parameter.ParameterType)} {parameter.Name}";
    }

    private static string Name(Type type) => type switch
    {
        { IsByRef: true } => Name(type.GetElementType()!),
        { IsArray: true } => $"{Name(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]",
        { IsGenericParameter: true } => type.Name,
        _ when Nullable.GetUnderlyingType(type) is { } value => Name(value) + "?",
        { IsGenericType: true } => $"{Qualified(type).Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>",
        _ => Qualified(type),
    };

    private static string Qualified(Type type) => type switch
    {
        { DeclaringType: { } outer } => $"{Qualified(outer).Split('`')[0]}.{type.Name}",
        _ when type.Namespace!.StartsWith("NtcProjects.", StringComparison.Ordinal) => $"{type.Namespace[12..]}.{type.Name}",
        _ => type.Name,
    };

    private static string Names(IEnumerable<MemberInfo> members) =>
        string.Join(", ", members.Select(member => member.Name).Order(StringComparer.Ordinal));

    private static string Literal(object? value) =>
        value is string text ? $"\"{text}\"" : value is null ? "default" : Convert.ToString(value, CultureInfo.InvariantCulture)!;
}
