using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Mono.Cecil;

namespace SafeTest.Build.Indexing;

/// <summary>What an app has to know of a test assembly without loading it: its tests, and the services that they replace.</summary>
internal static class TestIndex
{
    private const string BaseClass = "SafeTest.SafePageTestBase";

    private static readonly string[] TestAttributes = ["TestMethodAttribute", "FactAttribute", "TestAttribute", "TestCaseAttribute", "TestCaseSourceAttribute", "CombiningStrategyAttribute"];
    private static readonly string[] RowAttributes = ["DataRowAttribute", "InlineDataAttribute", "TestCaseAttribute"];
    private static readonly string[] RowNames = ["DisplayName", "TestDisplayName", "Label", "TestName"];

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
            Rows(type, method).Select(row => new XElement("row", Label(row)))));

    // A link names a row by its place, which the attributes tell only if there are no rows from elsewhere. The app lists the others once it has loaded the tests.
    private static IEnumerable<CustomAttribute> Rows(TypeDefinition type, MethodDefinition method) =>
        Lineage(type).SelectMany(each => each.CustomAttributes).Any(GivesClassRows) || method.CustomAttributes.Any(MakesRows) || method.Parameters.Any(parameter => parameter.CustomAttributes.Any(MakesRows))
            ? []
            : method.CustomAttributes.Where(attribute => RowAttributes.Contains(attribute.AttributeType.Name));

    private static bool GivesClassRows(CustomAttribute attribute) => attribute.AttributeType.Name is "TestFixtureAttribute" or "TestFixtureSourceAttribute" && attribute.HasConstructorArguments;

    private static bool MakesRows(CustomAttribute attribute) => !RowAttributes.Contains(attribute.AttributeType.Name) && Lineage(attribute.AttributeType.TryResolve())
        .SelectMany(each => each.Interfaces).Any(each => each.InterfaceType.Name is "ITestDataSource" or "IDataAttribute" or "ITestBuilder" or "IParameterDataSource");

    private static string Label(CustomAttribute row) => string.Concat(
        (row.Properties.FirstOrDefault(property => RowNames.Contains(property.Name)).Argument.Value as string ?? string.Join(", ", row.ConstructorArguments.Select(Text)))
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
