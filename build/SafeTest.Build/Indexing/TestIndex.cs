using System.Xml.Linq;
using Mono.Cecil;

namespace SafeTest.Build.Indexing;

/// <summary>What an app has to know of a test assembly without loading it: its tests, and the services that they replace.</summary>
internal static class TestIndex
{
    private const string BaseClass = "SafeTest.SafePageTestBase";
    private const string ExtensionClass = "SafeTest.Hosting.ExtensionAttribute";

    private static readonly string[] TestAttributes =
    [
        "TestMethodAttribute", "FactAttribute", "TestAttribute", "TestCaseAttribute", "TestCaseSourceAttribute",
        "CombiningStrategyAttribute",
    ];

    public static XElement Describe(
        string assembly,
        string project,
        IEnumerable<string> sources,
        IEnumerable<string> libraries,
        IEnumerable<string> references)
    {
        using var resolver = new ReferenceResolver(references);
        using var tests = ModuleDefinition.ReadModule(assembly, new ReaderParameters { AssemblyResolver = resolver, InMemory = true });
        var testLibraries = libraries
            .Select(path => resolver.ResolveModule(Path.GetFileNameWithoutExtension(path)))
            .Where(module => module.References("SafeTest.Testing"));
        var services = testLibraries.Prepend(tests).SelectMany(ReplacedServices.In).Distinct();
        return new XElement(
            "tests",
            new XAttribute("assembly", assembly),
            new XAttribute("project", project),
            tests.Assembly.CustomAttributes.Any(IsExtension) ? new XAttribute("extended", true) : null,
            sources.Select(source => new XElement("source", source)),
            services.Select(type => new XElement("service", type)),
            tests.GetTypes().Where(IsTestClass).SelectMany(Tests));
    }

    private static bool IsExtension(CustomAttribute attribute) => attribute.AttributeType.TryResolve().Inherits(ExtensionClass);

    private static bool IsTestClass(TypeDefinition type) =>
        type is { IsAbstract: false, HasGenericParameters: false } && type.Inherits(BaseClass);

    private static bool MarksTest(CustomAttribute attribute) =>
        attribute.AttributeType.TryResolve().SelfAndBases().Any(each => TestAttributes.Contains(each.Name));

    private static IEnumerable<XElement> Tests(TypeDefinition type) => type.SelfAndBases()
        .SelectMany(each => each.Methods)
        .Where(method => method.IsPublic && method.CustomAttributes.Any(MarksTest))
        .GroupBy(method => method.Name, (_, overrides) => overrides.First())
        .Select(method => Test(type, method));

    private static XElement Test(TypeDefinition type, MethodDefinition method) => new(
        "test",
        new XAttribute("class", type.FullName.Replace('/', '+')),
        new XAttribute("method", method.Name),
        TestRows.Labels(type, method).Select(label => new XElement("row", label)));
}
