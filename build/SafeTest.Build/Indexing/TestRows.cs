using System.Globalization;
using System.Xml;
using Mono.Cecil;

namespace SafeTest.Build.Indexing;

/// <summary>Reads the data rows of a test from its attributes.</summary>
public static class TestRows
{
    private static readonly string[] RowAttributes = ["DataRowAttribute", "InlineDataAttribute", "TestCaseAttribute"];
    private static readonly string[] RowNames = ["DisplayName", "TestDisplayName", "Label", "TestName"];
    private static readonly string[] SourceInterfaces = ["ITestDataSource", "IDataAttribute", "ITestBuilder", "IParameterDataSource"];

    /// <summary>
    /// A link names a row by its position, which the attributes tell only if they give all the rows.
    /// So a test that has other rows gets none here, and the app lists its rows once it has loaded the tests.
    /// </summary>
    public static IEnumerable<string> Labels(TypeDefinition type, MethodDefinition method) =>
        HasOtherRows(type, method) ? [] : method.CustomAttributes.Where(IsRow).Select(Label);

    private static bool HasOtherRows(TypeDefinition type, MethodDefinition method) =>
        type.SelfAndBases().SelectMany(each => each.CustomAttributes).Any(GivesClassRows)
        || method.CustomAttributes.Any(IsRowSource)
        || method.Parameters.SelectMany(parameter => parameter.CustomAttributes).Any(IsRowSource);

    private static bool IsRow(CustomAttribute attribute) => RowAttributes.Contains(attribute.AttributeType.Name);

    private static bool GivesClassRows(CustomAttribute attribute) =>
        attribute.AttributeType.Name is "TestFixtureAttribute" or "TestFixtureSourceAttribute" && attribute.HasConstructorArguments;

    private static bool IsRowSource(CustomAttribute attribute)
    {
        if (IsRow(attribute))
        {
            return false;
        }

        var interfaces = attribute.AttributeType.TryResolve().SelfAndBases().SelectMany(each => each.Interfaces);
        return interfaces.Any(each => SourceInterfaces.Contains(each.InterfaceType.Name));
    }

    private static string Label(CustomAttribute row)
    {
        var name = row.Properties.FirstOrDefault(property => RowNames.Contains(property.Name)).Argument.Value as string;
        var label = name ?? string.Join(", ", row.ConstructorArguments.Select(Text));
        return string.Concat(label.Select((letter, index) => FitsInXml(label, index) ? letter : '\uFFFD'));
    }

    private static bool FitsInXml(string text, int index) =>
        XmlConvert.IsXmlChar(text[index]) || char.IsSurrogatePair(text, index) || (index > 0 && char.IsSurrogatePair(text, index - 1));

    private static string Text(CustomAttributeArgument argument) => argument.Value switch
    {
        null => "null",
        CustomAttributeArgument boxed => Text(boxed),
        CustomAttributeArgument[] items => string.Join(", ", items.Select(Text)),
        string text => $"\"{text}\"",
        bool flag => flag ? "true" : "false",
        TypeReference type => type.Name,
        _ => EnumMemberName(argument) ?? Convert.ToString(argument.Value, CultureInfo.InvariantCulture),
    };

    private static string? EnumMemberName(CustomAttributeArgument argument)
    {
        if (argument.Type.TryResolve() is not { IsEnum: true } type)
        {
            return null;
        }

        return type.Fields.FirstOrDefault(field => argument.Value.Equals(field.Constant))?.Name;
    }
}
