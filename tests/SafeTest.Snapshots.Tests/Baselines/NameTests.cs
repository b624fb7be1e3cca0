using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SafeTest.Features.Snapshots.Baselines;
using SafeTest.Sessions;

namespace SafeTest.Snapshots.Tests;

[TestClass]
public class NameTests
{
    private static readonly string[] Pieces = ["a", "A", "/", "\\", "..", ".", " ", ":", "*", "?", "\"", "<", "|", "\0", "\n", "\r\n", "-", "2", "CON", "\u00e9", "e\u0301", "日本", "😀", "\ud800", new('x', 300), new('語', 90)];

    [TestMethod]
    public void A_name_is_the_same_in_every_release_and_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };

        Assert.AreEqual(Path.Combine("NameTests", "Shows-tea-1-5-open-2-ddeaff3f.calls.txt"), BaselineName.Of(Test("Shows", "tea", 1.5), "open", 2, "calls.txt"));
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    [DataRow(3)]
    public void Any_rows_and_names_give_safe_and_distinct_files(int seed)
    {
        var random = new Random(seed);
        string Text() => string.Concat(random.GetItems(Pieces, random.Next(4)));
        var cases = Enumerable.Range(0, 1000).Select(_ => (Method: Text(), First: Text(), Second: Text(), Name: Text(), Number: random.Next(1, 3))).Distinct().ToList();

        var files = cases.Select(each => BaselineName.Of(Test(each.Method, each.First, each.Second), each.Name, each.Number, "chromium-windows.png")["NameTests/".Length..]).ToList();

        Assert.HasCount(cases.Count, files.Distinct(StringComparer.OrdinalIgnoreCase));
        foreach (var file in files)
        {
            Assert.MatchesRegex(new Regex(@"^([\p{L}\d_]+-)*[0-9a-f]{8}\.chromium-windows\.png$"), file);
            Assert.IsLessThanOrEqualTo(110, file.Length);
            Assert.IsLessThanOrEqualTo(255, Encoding.UTF8.GetByteCount(file));
        }
    }

    [TestMethod]
    public void Rows_that_read_alike_get_different_files()
    {
        object[] values = [1, 1L, 1.0, "1", '1', null, "null", "a", "A", "a\n", "a\r\n", Enumerable.Range(0, 50).ToArray(), Enumerable.Range(0, 51).ToArray()];

        Assert.HasCount(values.Length, values.Select(value => BaselineName.Of(Test("Shows", [value]), "", 1, "png").ToUpperInvariant()).Distinct());
    }

    [TestMethod]
    public void Classes_that_inherit_one_test_get_different_files_even_with_one_name()
    {
        Type[] classes = [typeof(System.Timers.Timer), typeof(Timer), typeof(List<int>), typeof(List<string>)];

        Assert.HasCount(classes.Length, classes.Select(type => BaselineName.Of(new(type, "Shows", null, "Shows"), "", 1, "png")).Distinct());
    }

    [TestMethod]
    public void A_class_that_is_linked_into_two_projects_gets_a_file_for_each()
    {
        static string NameIn(string project) => BaselineName.Of(
            new(System.Reflection.Emit.AssemblyBuilder.DefineDynamicAssembly(new(project), System.Reflection.Emit.AssemblyBuilderAccess.Run).DefineDynamicModule(project).DefineType("Shared.Tests").CreateType(), "Shows", null, "Shows"),
            "", 1, "png");

        Assert.AreEqual(NameIn("Server.Tests"), NameIn("Server.Tests"));
        Assert.AreNotEqual(NameIn("Server.Tests"), NameIn("Browser.Tests"));
    }

    [TestMethod]
    [DataRow("Con", "Con_")]
    [DataRow("lpt1", "lpt1_")]
    [DataRow("Console", "Console")]
    [DataRow("Tests`1", "Tests-1")]
    public void A_folder_is_never_a_device_of_Windows(string className, string folder) => Assert.AreEqual(folder, BaselineName.Folder(className));

    private static TestDescription Test(string method, params object[] row) => new(typeof(NameTests), method, row, method);
}
