using Microsoft.CodeAnalysis;
using SafeTest.Generators.Read;

namespace SafeTest.Generators.Describe;

/// <summary>Arranges marked members into classes that nest as the app's types do.</summary>
internal sealed class TreeDescriber(TypeSpeller speller)
{
    private readonly PointDescriber points = new(speller);

    public EquatableList<TypeModel> Describe(IEnumerable<Mark> marks) => Children(marks, parent: null, "", new Names("Overrides"));

    /// <summary>The type directly inside <paramref name="parent"/> that is, or holds, <paramref name="type"/>.</summary>
    private static INamedTypeSymbol ChildOf(INamedTypeSymbol? parent, INamedTypeSymbol type) =>
        SymbolEqualityComparer.Default.Equals(type.ContainingType, parent) ? type : ChildOf(parent, type.ContainingType);

    private EquatableList<TypeModel> Children(IEnumerable<Mark> marks, INamedTypeSymbol? parent, string path, Names names)
    {
        var children = marks.GroupBy<Mark, INamedTypeSymbol>(mark => ChildOf(parent, mark.Method.ContainingType), SymbolEqualityComparer.Default).ToList();
        var sameName = children.Select(child => child.Key).ToLookup(type => (type.Name, type.Arity));
        return new(children.Select(child =>
            Type(child.Key, names.TakeForType(Naming.OfType(child.Key, [.. sameName[(child.Key.Name, child.Key.Arity)]]), child.Key.Arity), path, child)));
    }

    private TypeModel Type(INamedTypeSymbol type, string name, string parentPath, IEnumerable<Mark> marks)
    {
        var path = $"{parentPath}{name.TrimStart('@')}.";
        var names = new Names([name, .. type.TypeParameters.Select(TypeParameterNames.Of)]);
        var own = marks.ToLookup(mark => SymbolEqualityComparer.Default.Equals(mark.Method.ContainingType, type));

        // A property is one entry: its getter, with the setter inside.
        var members = own[true].GroupBy(mark => mark.Member, SymbolEqualityComparer.Default)
            .Select(accessors => accessors.OrderBy(mark => mark.Method.ReturnsVoid).ToList())
            .ToList();
        var sameName = members.Select(accessors => accessors[0]).ToLookup(Naming.OfMember);
        var memberNames = members.Select(accessors => names.Take(Naming.OfOverload(accessors[0], [.. sameName[Naming.OfMember(accessors[0])]]))).ToList();
        var nested = Children(own[false], type, path, names);

        PointModel Member(List<Mark> accessors, int index)
        {
            var bare = memberNames[index].TrimStart('@');
            var setter = accessors.Count == 1 ? null : points.Describe(accessors[1], "Setter", names.Take(bare + "SetterPoint"), $"{path}{bare}.Setter");
            return points.Describe(accessors[0], memberNames[index], names.Take(bare + "Point"), path + bare) with { Setter = setter };
        }

        return new TypeModel(name, speller.Generics(type.TypeParameters), type.ToDisplayString(), new(members.Select(Member)), nested);
    }
}
