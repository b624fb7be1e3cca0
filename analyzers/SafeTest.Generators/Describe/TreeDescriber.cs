using Microsoft.CodeAnalysis;
using SafeTest.Generators.Read;

namespace SafeTest.Generators.Describe;

/// <summary>Arranges marked members into classes that nest as the app's types do.</summary>
internal sealed class TreeDescriber(TypeSpeller speller)
{
    private readonly PointDescriber points = new(speller);

    public EquatableList<TypeModel> Describe(IEnumerable<Mark> marks) => Children(marks, parent: null, "", new UniqueNames("Overrides"));

    /// <summary>The type directly inside <paramref name="parent"/> that is, or holds, <paramref name="type"/>.</summary>
    private static INamedTypeSymbol ChildOf(INamedTypeSymbol? parent, INamedTypeSymbol type) =>
        SymbolEqualityComparer.Default.Equals(type.ContainingType, parent) ? type : ChildOf(parent, type.ContainingType);

    private EquatableList<TypeModel> Children(IEnumerable<Mark> marks, INamedTypeSymbol? parent, string path, UniqueNames names)
    {
        var children = marks
            .GroupBy<Mark, INamedTypeSymbol>(mark => ChildOf(parent, mark.Method.ContainingType), SymbolEqualityComparer.Default)
            .ToList();
        var sameName = children.Select(child => child.Key).ToLookup(type => (type.Name, type.Arity));
        var models = new List<TypeModel>();
        foreach (var child in children)
        {
            var type = child.Key;
            var wanted = TreeNames.OfType(type, [.. sameName[(type.Name, type.Arity)]]);
            models.Add(Type(type, names.TakeForType(wanted, type.Arity), path, child));
        }

        return new(models);
    }

    private TypeModel Type(INamedTypeSymbol type, string name, string parentPath, IEnumerable<Mark> marks)
    {
        var path = $"{parentPath}{name.TrimStart('@')}.";
        var names = new UniqueNames([name, .. type.TypeParameters.Select(TypeParameterNames.Of)]);
        var byIsOwn = marks.ToLookup(mark => SymbolEqualityComparer.Default.Equals(mark.Method.ContainingType, type));

        // A property is one entry: its getter, with the setter inside.
        var members = byIsOwn[true].GroupBy(mark => mark.Member, SymbolEqualityComparer.Default)
            .Select(accessors => accessors.OrderBy(mark => mark.Method.ReturnsVoid).ToList())
            .ToList();

        // Members take their names first, then nested types, and last the points' classes, which tests do not name.
        var memberNames = TakeMemberNames([.. members.Select(accessors => accessors[0])], names);
        var nested = Children(byIsOwn[false], type, path, names);
        var ownPoints = members.Select((accessors, index) => Member(accessors, memberNames[index], path, names));
        return new TypeModel(name, speller.Generics(type.TypeParameters), type.ToDisplayString(), new(ownPoints), nested);
    }

    private static List<string> TakeMemberNames(List<Mark> members, UniqueNames names)
    {
        var sameName = members.ToLookup(TreeNames.OfMember);
        return members
            .Select(member => TreeNames.OfOverload(member, [.. sameName[TreeNames.OfMember(member)]]))
            .Select(names.Take)
            .ToList();
    }

    private PointModel Member(List<Mark> accessors, string name, string path, UniqueNames names)
    {
        var bare = name.TrimStart('@');
        PointModel? setter = null;
        if (accessors.Count > 1)
        {
            setter = points.Describe(accessors[1], "Setter", names.Take(bare + "SetterPoint"), $"{path}{bare}.Setter");
        }

        var point = points.Describe(accessors[0], name, names.Take(bare + "Point"), path + bare);
        return point with { Setter = setter };
    }
}
