using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using System.Xml;
using System.Xml.Linq;

namespace SafeTest.Core.Settings;

/// <summary>Reads the parameters, the <c>Playwright</c> section and the environment variables of a .runsettings file.</summary>
internal static partial class RunSettingsFile
{
    public static RunSettings Load(string file)
    {
        try
        {
            return Parse(Decode(File.ReadAllBytes(file), file), $"The run settings in '{file}'");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new SafeTestException($"The run settings in '{file}' cannot be read: {exception.Message}");
        }
    }

    public static RunSettings Parse(string xml, string subject)
    {
        try
        {
            var root = XElement.Parse(xml.TrimStart());
            if (!Is(root.Name, "RunSettings"))
            {
                throw new SafeTestException($"{subject} start with <{root.Name.LocalName}>. Put <RunSettings> around them.");
            }

            // Parameters come last and so win, since they are all that Microsoft.Testing.Platform's command line can set.
            var playwright = Children(root, PlaywrightSettings.Section).SelectMany(section => Leaves(section, PlaywrightSettings.Section));
            return new([.. playwright, .. Parameters(root)]) { Variables = [.. Variables(root)] };
        }
        catch (XmlException exception)
        {
            throw new SafeTestException($"{subject} are not valid XML: {exception.Message}");
        }
    }

    private static IEnumerable<KeyValuePair<string, string?>> Parameters(XElement root) =>
        from section in Children(root, "TestRunParameters")
        from parameter in Children(section, "Parameter")
        select KeyValuePair.Create<string, string?>(Attribute(parameter, "name") ?? "", Attribute(parameter, "value"));

    private static IEnumerable<KeyValuePair<string, string>> Variables(XElement root) =>
        from configuration in Children(root, "RunConfiguration")
        from variable in Children(configuration, "EnvironmentVariables").Elements()
        select KeyValuePair.Create(variable.Name.LocalName, variable.Value);

    private static IEnumerable<KeyValuePair<string, string?>> Leaves(XElement group, string prefix) => group.Elements().SelectMany(child =>
    {
        var name = $"{prefix}.{child.Name.LocalName}";
        return child.HasElements ? Leaves(child, name) : [new(name, child.Value)];
    });

    private static IEnumerable<XElement> Children(XElement parent, string name) => parent.Elements().Where(child => Is(child.Name, name));

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => Is(attribute.Name, name))?.Value;

    private static bool Is(XName typed, string name) => typed.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    // Editors change the encoding and leave the XML declaration as it was, so the declaration counts only if the bytes do not tell.
    private static string Decode(byte[] bytes, string file)
    {
        var encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => Declared(bytes),
        };
        if (encoding is null)
        {
            throw new SafeTestException(
                $"The run settings in '{file}' are not UTF-8, and declare no other known encoding. Save the file as UTF-8.");
        }

        using var reader = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    private static Encoding? Declared(byte[] bytes)
    {
        var name = Declaration().Match(Encoding.Latin1.GetString(bytes)).Groups[1].Value;
        var isLatin1 = name.Equals("iso-8859-1", StringComparison.OrdinalIgnoreCase);
        return isLatin1 ? Encoding.Latin1 : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex Declaration();
}
