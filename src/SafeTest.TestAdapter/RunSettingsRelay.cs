using System.Reflection;
using System.Xml;
using System.Xml.Linq;
using Microsoft.VisualStudio.TestPlatform.ObjectModel;
using Microsoft.VisualStudio.TestPlatform.ObjectModel.Adapter;

namespace SafeTest.TestAdapter;

/// <summary>
/// Passes on the settings of a run, with those of its command line. VSTest gives each section to one provider only, so
/// claiming <c>Playwright</c> would take it from Playwright's own package. This claims a section that every run has.
/// </summary>
[SettingsName("RunConfiguration")]
internal sealed class RunSettingsRelay : ISettingsProvider
{
    private static readonly string[] Sections = ["Playwright", "TestRunParameters"];

    public void Load(XmlReader reader)
    {
        var settings = WholeDocument(reader) is { } xml ? Excerpt(xml) : Handover.Unreadable;
        Environment.SetEnvironmentVariable(Handover.Variable, settings);
    }

    // The given reader ends with its own section, but it reads from a string that has all sections.
    private static string? WholeDocument(XmlReader section)
    {
        var documentReader = Field(section, "reader");
        var parsingState = Field(documentReader, "_ps");
        var stringReader = Field(parsingState, "textReader");
        return Field(stringReader, "_s") as string;
    }

    private static object? Field(object? owner, string name) =>
        owner?.GetType().GetField(name, BindingFlags.Instance | BindingFlags.NonPublic)?.GetValue(owner);

    private static string Excerpt(string xml)
    {
        var sections = XElement.Parse(xml).Elements();
        var wanted = sections.Where(section => Sections.Contains(section.Name.LocalName, StringComparer.OrdinalIgnoreCase));
        return new XElement("RunSettings", wanted).ToString(SaveOptions.DisableFormatting);
    }
}
