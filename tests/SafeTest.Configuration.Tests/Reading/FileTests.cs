using System.Text;
using SafeTest.Browsers.Launching;
using SafeTest.Core.Settings;
using SafeTest.Features.Snapshots.Baselines;
using SafeTest.Lifecycle;

namespace SafeTest.Configuration.Tests;

[TestClass]
public class FileTests
{
    private const string Body = """
        <RunSettings>
          <playwright>
            <!-- A note -->
            <browsername>
              Firefox
            </browsername>
            <TestIdAttribute><![CDATA[data-é]]></TestIdAttribute>
            <LaunchOptions />
            <ExpectTimeout>1</ExpectTimeout>
          </playwright>
          <Playwright><ExpectTimeout>2</ExpectTimeout></Playwright>
          <TestRunParameters><parameter Name=" safetest_update_snapshots " Value="Yes" /></TestRunParameters>
        </RunSettings>
        """;

    [TestMethod]
    [DataRow("utf-8", false, "")]
    [DataRow("utf-8", true, "\r\n<?xml version='1.0' encoding='utf-16'?>")]
    [DataRow("utf-16", true, "<?xml version='1.0' encoding='utf-8'?>")]
    [DataRow("utf-16", false, "")]
    [DataRow("utf-16BE", true, "")]
    [DataRow("utf-32", true, "")]
    [DataRow("iso-8859-1", false, "<?xml version='1.0' encoding='ISO-8859-1'?>")]
    [DataRow("iso-8859-1", false, "<?xml version='1.0' encoding='windows-1252'?>")]
    public void A_file_is_read_however_it_was_typed_and_saved(string encodingName, bool hasMark, string declaration)
    {
        var encoding = Encoding.GetEncoding(encodingName);

        var settings = Given.File([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(declaration + Body)]);

        var playwright = PlaywrightSettings.Read(settings);
        Assert.AreEqual(("firefox", "data-é", 2f), (new BrowserSettings(settings).Name, playwright.TestIdAttribute, playwright.ExpectTimeout));
        Assert.IsTrue(SnapshotSettings.Read(settings).IsUpdating);
        Assert.IsEmpty(SettingNames.Problems(settings.Sources[0]));
    }

    [TestMethod]
    [DataRow("<RunSettings><Playwright></RunSettings>", "are not valid XML: ")]
    [DataRow("<Playwright />", "Put <RunSettings> around them.")]
    [DataRow(Body, "Save the file as UTF-8.")]
    public void A_file_that_cannot_be_read_is_named(string text, string reason)
    {
        var error = Assert.ThrowsExactly<SafeTestException>(() => new BrowserSettings(Given.File(Encoding.Latin1.GetBytes(text))).Name);

        Assert.Contains("test.runsettings", error.Message);
        Assert.Contains(reason, error.Message);
    }

    [TestMethod]
    [DataRow("--filter|a|--settings|my file|--report-trx")]
    [DataRow("--settings=my file")]
    [DataRow("--Settings:\"my file\"")]
    [DataRow("@arguments.rsp|--filter|a")]
    public void The_command_line_names_the_file_in_any_of_its_forms(string arguments)
    {
        var folder = Repo.NewFolder();
        File.WriteAllText(Path.Combine(folder, "arguments.rsp"), "# --settings old\n--report-trx --settings \"my file\"\n");

        Assert.AreEqual("my file", new CommandLine(arguments.Split('|'), folder).Values("settings").Single());
    }
}
