using Microsoft.CodeAnalysis;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.TestCode;

/// <summary>The members that a test runner or the runtime runs once for many tests.</summary>
internal sealed class SharedSetUp(Compilation compilation)
{
    private readonly Lazy<HashSet<ISymbol>> fixtures = new(() => XunitFixtures(compilation.Assembly));

    /// <summary>What to call such a member in a message, or null for any other.</summary>
    public string? Describe(ISymbol member)
    {
        if (member.GetAttributes().Select(attribute => attribute.AttributeClass).FirstOrDefault(RunsOnce) is { } attribute)
        {
            return $"a method marked [{attribute.Name.Replace("Attribute", "")}]";
        }

        if (SetupHooks.IsSetupClass(member.ContainingType) && (member.IsInitializerOrConstructor() || member.Name == "Configure"))
        {
            return "a SafeTestSetup";
        }

        if (member.AsStaticInitializer() is { } initializer)
        {
            return initializer;
        }

        return IsLifecycle(member) && fixtures.Value.Contains(member.ContainingType) ? "a fixture that tests share" : null;
    }

    private static bool RunsOnce(INamedTypeSymbol? attribute) => attribute?.Name switch
    {
        "ClassInitializeAttribute" or "ClassCleanupAttribute" or "AssemblyInitializeAttribute" or "AssemblyCleanupAttribute" =>
            attribute.IsIn("Microsoft.VisualStudio.TestTools.UnitTesting"),
        "OneTimeSetUpAttribute" or "OneTimeTearDownAttribute" => attribute.IsIn("NUnit.Framework"),
        _ => false,
    };

    private static bool IsLifecycle(ISymbol member) =>
        member.IsInitializerOrConstructor() || member.Name.Split('.').Last() is "InitializeAsync" or "Dispose" or "DisposeAsync";

    private static HashSet<ISymbol> XunitFixtures(IAssemblySymbol assembly)
    {
        var ofClasses = Types(assembly.GlobalNamespace).SelectMany(type => type.AllInterfaces)
            .Where(each => each.Is("Xunit", "IClassFixture") || each.Is("Xunit", "ICollectionFixture"))
            .SelectMany(each => each.TypeArguments);
        var ofAssembly = assembly.GetAttributes()
            .Where(attribute => attribute.AttributeClass.Is("Xunit", "AssemblyFixtureAttribute"))
            .SelectMany(TypesNamedBy);
        var definitions = ofClasses.Concat(ofAssembly).Select(fixture => fixture.OriginalDefinition);
        return new(definitions, SymbolEqualityComparer.Default);
    }

    private static IEnumerable<ITypeSymbol> TypesNamedBy(AttributeData attribute) => attribute.ConstructorArguments
        .Select(argument => argument.Value)
        .OfType<ITypeSymbol>()
        .Concat(attribute.AttributeClass!.TypeArguments);

    private static IEnumerable<INamedTypeSymbol> Types(INamespaceOrTypeSymbol container) =>
        container.GetMembers().OfType<INamespaceOrTypeSymbol>().SelectMany(Types).Concat(container.GetTypeMembers());
}
