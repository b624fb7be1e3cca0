using Mono.Cecil;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class MethodFormTests
{
    private const string Unknown = "[System.Runtime.CompilerServices.MethodImpl((System.Runtime.CompilerServices.MethodImplOptions)0x4000)]";
    private const string MemoryCache = "Microsoft.Extensions.Caching.Memory.MemoryCache";

    [TestMethod]
    [DataRow("is [Overridable]", "class C {", "[Overridable] int M() => 0;")]
    [DataRow("is a component's event handler", "class C : Microsoft.AspNetCore.Components.ComponentBase { Action Handler => M;", "void M() { }")]
    [DataRow("uses 'Guid.NewGuid'", "[assembly: Overridable(typeof(Guid), \"NewGuid\")] class C {", "bool M() => Guid.NewGuid() == Guid.NewGuid();")]
    [DataRow("uses a MemoryCache", "class C {", $"void M({MemoryCache} cache) => cache.Clear();")]
    public void A_method_with_unknown_flags_that_has_to_change_is_one_error_on_its_line(string cause, string start, string method)
    {
        using var app = new BuiltApp($"{start}\n{Unknown} {method} }}");
        var before = app.Image;
        var problem = app.Weave().Single();
        Assert.AreEqual(("SAFE230", true, app.SourcePath, 2), (problem.Code, problem.IsError, problem.File, problem.Line));
        Assert.Contains($"'C.M' because it {cause}, but does not know its form: it has the implementation flags 0x4000.", problem.Message);
        CollectionAssert.AreEqual(before, app.Image);
    }

    [TestMethod]
    public void An_initializer_of_a_test_class_with_unknown_flags_is_an_error()
    {
        using var tests = new BuiltApp(
            $$"""
            using Microsoft.VisualStudio.TestTools.UnitTesting;
            [TestClass] public class C : SafePageTest { [ClassInitialize] {{Unknown}} public static void M(TestContext context) { } }
            """,
            BuildOptions.MSTest);
        var before = tests.Image;
        var problem = tests.WeaveAsTests().Single();
        Assert.AreEqual(("SAFE230", 2), (problem.Code, problem.Line));
        CollectionAssert.AreEqual(before, tests.Image);
    }

    [TestMethod]
    public void A_runtime_async_method_that_returns_no_task_is_an_error()
    {
        using var app = new BuiltApp("class C { [Overridable] IAsyncEnumerable<int> M() => null!; }", new() { Symbols = null });
        using (var module = ModuleDefinition.ReadModule(new MemoryStream(app.Image)))
        {
            module.GetType("C").Methods.Single(method => method.Name == "M").ImplAttributes |= (MethodImplAttributes)0x2000;
            module.Write(app.AssemblyPath);
        }

        var problem = app.Weave().Single();
        Assert.AreEqual("SAFE230", problem.Code);
        Assert.Contains("it is runtime-async and returns IAsyncEnumerable.", problem.Message);
    }

    [TestMethod]
    public void Known_flags_are_woven_and_unknown_ones_are_kept_on_a_method_that_stays_as_it_is()
    {
        using var app = new BuiltApp($$"""
            using System.Runtime.CompilerServices;
            using static System.Runtime.CompilerServices.MethodImplOptions;
            class C
            {
                [Overridable, MethodImpl(NoInlining | NoOptimization | Synchronized | PreserveSig)] int Slow() => 0;
                [Overridable, MethodImpl(AggressiveInlining | AggressiveOptimization)] int Fast() => 0;
                {{Unknown}} int Other() => 0;
            }
            """).Woven();
        using var module = ModuleDefinition.ReadModule(new MemoryStream(app.Image));
        Assert.AreEqual(0x4000, (int)module.GetType("C").Methods.Single(method => method.Name == "Other").ImplAttributes);
    }
}
