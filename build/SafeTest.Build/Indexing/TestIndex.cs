using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Mono.Cecil;

namespace SafeTest.Build.Indexing;

/// <summary>What an app has to know of a test assembly without loading it: its tests, and the services that they replace.</summary>
internal static class TestIndex
{
    private const string BaseClass = "SafeTest.SafePageTestBase";

    private static readonly string[] TestAttributes = ["TestMethodAttribute"];

    public static XElement Describe(string assembly, string project, IEnumerable<string> sources, IEnumerable<string> libraries, IEnumerable<string> references)
    {
        using var resolver = new ReferenceResolver(references);
        using var tests = ModuleDefinition.ReadModule(assembly, new ReaderParameters { AssemblyResolver = resolver, InMemory = true });
        var helpers = libraries.Select(path => resolver.Resolve(new AssemblyNameReference(Path.GetFileNameWithoutExtension(path), new Version())).MainModule)
            .Where(module => module.References("SafeTest.Testing"));
        return new XElement(
            "tests",
            new XAttribute("assembly", assembly),
            new XAttribute("project", project),
            sources.Select(source => new XElement("source", source)),
            helpers.Prepend(tests).SelectMany(ReplacedServices.In).Distinct().Select(type => new XElement("service", type)),
            tests.GetTypes().Where(type => type is { IsAbstract: false, HasGenericParameters: false } && Lineage(type).Any(each => each.FullName == BaseClass)).SelectMany(Tests));
    }

    private static IEnumerable<TypeDefinition> Lineage(TypeDefinition? type) => type is null ? [] : Lineage(type.BaseType?.TryResolve()).Prepend(type);

    private static IEnumerable<XElement> Tests(TypeDefinition type) => Lineage(type)
        .SelectMany(each => each.Methods)
        .Where(method => method.IsPublic && method.CustomAttributes.Any(attribute => Lineage(attribute.AttributeType.TryResolve()).Any(each => TestAttributes.Contains(each.Name))))
        .GroupBy(method => method.Name, (_, overrides) => overrides.First())
        .Select(method => new XElement(
            "test",
            new XAttribute("class", type.FullName.Replace('/', '+')),
            new XAttribute("method", method.Name),
            method.CustomAttributes.Where(attribute => attribute.AttributeType.Name == "DataRowAttribute").Select(row => new XElement("row", Label(row)))));

    private static string Label(CustomAttribute row) => string.Concat(
        (row.Properties.FirstOrDefault(property => property.Name == "DisplayName").Argument.Value as string ?? string.Join(", ", row.ConstructorArguments.Select(Text)))
        .Select(letter => XmlConvert.IsXmlChar(letter) ? letter : '\uFFFD'));

    private static string Text(CustomAttributeArgument argument) => argument.Value switch
    {
        null => "null",
        CustomAttributeArgument boxed => Text(boxed),
        CustomAttributeArgument[] items => string.Join(", ", items.Select(Text)),
        string text => $"\"{text}\"",
        bool flag => flag ? "true" : "false",
        TypeReference type => type.Name,
        var value when argument.Type.TryResolve() is { IsEnum: true } choices && choices.Fields.FirstOrDefault(field => value.Equals(field.Constant)) is { } member => member.Name,
        var value => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
