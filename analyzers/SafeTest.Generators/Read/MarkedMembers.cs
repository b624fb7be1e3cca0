using Microsoft.CodeAnalysis;

namespace SafeTest.Generators.Read;

/// <summary>Finds what <c>[Overridable]</c> marks in a compilation's references.</summary>
internal static class MarkedMembers
{
    public static List<Mark> Read(Compilation view, CancellationToken cancellation) =>
    [
        .. view.SourceModule.ReferencedAssemblySymbols
            .Where(MayHaveMarks)
            .SelectMany(assembly => Own(assembly, cancellation).Concat(Foreign(assembly)))
            .Where(mark => Signatures.WhyNotCarried(mark.Method) is null)
            .GroupBy(mark => mark.Id)
            .Select(Merge)
            .OrderBy(mark => mark.Id, StringComparer.Ordinal),
    ];

    public static IEnumerable<Mark> Own(IAssemblySymbol assembly, CancellationToken cancellation)
    {
        var members = Types(assembly.GlobalNamespace).SelectMany(type => type.GetMembers());
        foreach (var member in members.Where(member => member.OverridableMarks().Any()))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var declared in member.Methods())
            {
                var method = Implementation(declared);
                if (method is not null)
                {
                    var marked = declared.AssociatedSymbol as IPropertySymbol ?? member;
                    yield return new Mark(assembly.Name + PointId.Of(method), method, marked, [assembly.Name]);
                }
            }
        }
    }

    // The compiler gives an extension member's implementation with the block's type parameters as type arguments, not its definition.
    private static IMethodSymbol? Implementation(IMethodSymbol declared) =>
        declared.ContainingType.IsExtension ? declared.AssociatedExtensionImplementation?.OriginalDefinition : declared;

    // A marked accessor of an extension property is found twice: in its property, and as the static method that holds its code.
    private static Mark Merge(IEnumerable<Mark> same)
    {
        var preferred = same.FirstOrDefault(mark => mark.Member is IPropertySymbol) ?? same.First();
        var assemblies = same.SelectMany(mark => mark.Assemblies).Distinct().OrderBy(name => name, StringComparer.Ordinal);
        return preferred with { Assemblies = [.. assemblies] };
    }

    private static bool MayHaveMarks(IAssemblySymbol assembly) =>
        assembly.Modules.First().ReferencedAssemblies.Any(reference => reference.Name == "SafeTest");

    private static IEnumerable<Mark> Foreign(IAssemblySymbol assembly) =>
        from attribute in assembly.OverridableMarks()
        from member in attribute.ForeignMembers()
        from method in member.Methods()
        where method.DeclaredAccessibility == Accessibility.Public
        select new Mark(PointId.Of(method), method, member, [assembly.Name]);

    private static IEnumerable<INamedTypeSymbol> Types(INamespaceOrTypeSymbol container)
    {
        var children = container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers();
        return children.SelectMany(child => child is INamedTypeSymbol type ? Types(type).Prepend(type) : Types(child));
    }
}
