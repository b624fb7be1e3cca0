using System.Text.Json.Nodes;

namespace Scenarios;

/// <summary>Uses the code that is generated from the fixture's <c>awkward</c> folder and its invoices.</summary>
[TestClass]
public class GeneratedNamesTests : SafePageTest
{
    [TestMethod]
    public async Task Properties_with_awkward_names_reach_the_page_under_their_own()
    {
        var task = new Js.Task
        {
            TaskValue = "task",
            Class = "class",
            EqualsValue = true,
            Item = 1,
            FirstName = "with a dash",
            FirstNameValue = "in camel case",
            Größe = 2,
            名前 = "name",
            U20BB7 = "astral",
            Evil = Js.Operator.AQuotedLine,
            Level = Js.Level.Low,
            System = new() { Js = new() { ToStringValue = "text" } },
        };
        await RenderAsync("/");

        var json = await Overrides.Js.Stringify.CallAsync(task);

        var expected = """
            {
              "task": "task", "class": "class", "equals": true, "item": 1, "first-name": "with a dash", "firstName": "in camel case",
              "größe": 2, "名前": "name", "𠮷": "astral", "\"); evil(\"": "a \"quoted\" \\ line\u2028", "level": -1,
              "system": { "js": { "toString": "text" } }
            }
            """;
        Assert.IsTrue(JsonNode.DeepEquals(JsonNode.Parse(expected), JsonNode.Parse(json)), json);
    }

    [TestMethod]
    public async Task Parameters_that_are_keywords_optional_or_rest_cross_both_ways()
    {
        Overrides.Js.Call.With((original, text, number, flag, rest) => original(text, number + 1, null, [.. rest, "d"]));
        await RenderAsync("/");

        Assert.AreEqual("a 2 unset b c d", await Overrides.Js.CallPoint.CallAsync());
        await Expect(Overrides.Js.Call).ToHaveBeenCalledWithAsync(@params: "a", 1, true, "b", "c");
    }

    [TestMethod]
    public async Task Functions_whose_names_are_taken_or_not_ASCII_are_points()
    {
        Overrides.Js.挨拶.With(original => original() + "!");
        Overrides.Js.Awkward_Equals.With((original, value, signal) => original(new { count = 2 }));
        await RenderAsync("/");

        Assert.AreEqual("こんにちは!", await Overrides.Js.挨拶.CallAsync());
        Assert.AreEqual(2, (int)(await Overrides.Js.Awkward_Equals.CallAsync(null)).count);
    }

    [TestMethod]
    public async Task Components_of_one_name_are_told_apart_by_their_folders()
    {
        var first = await RenderAsync(new Js.Awkward_Label { Label = "tea", ChildrenProp = text => $"Green {text}" });
        await Expect(first).ToContainTextAsync("Green tea");

        var second = await RenderAsync(new Js.Twin_Label());
        await Expect(second).ToContainTextAsync("The twin");
    }

    [TestMethod]
    public async Task Null_in_an_optional_property_is_undefined_in_the_page()
    {
        Overrides.Js.FetchInvoice.With(async (original, id) => await original(id) with { Status = Js.Status.Paid, Note = null });
        await RenderAsync("/");

        Assert.AreEqual("70 paid: No note", await Overrides.Js.DescribeInvoice.CallAsync(7));
    }

    [TestMethod]
    public async Task A_prop_that_is_not_generated_is_set_by_its_name()
    {
        var row = new Js.InvoiceRow { Invoice = new() { Total = 5, Status = Js.Status.Open }, ["title"] = "Due today" };

        var view = await RenderAsync(row);

        await Expect(view.GetByTitle("Due today")).ToHaveTextAsync("Pay");
    }
}
