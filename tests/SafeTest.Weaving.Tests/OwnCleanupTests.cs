using Mono.Cecil;
using SafeTest.Build.RunEnd;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class OwnCleanupTests
{
    // The oldest MSTest that SafeTest supports has no fixture providers.
    private const string Library = """
        using Microsoft.VisualStudio.TestTools.UnitTesting;
        [assembly: AssemblyFixtureProvider(typeof(Fixture))]
        public static class Fixture { [AssemblyCleanup] public static void Stop() { } }
        namespace Microsoft.VisualStudio.TestTools.UnitTesting
        {
            public class AssemblyCleanupAttribute : Attribute;
            public class AssemblyFixtureProviderAttribute(Type fixture) : Attribute;
        }
        """;

    [TestMethod]
    [DataRow("SystemTests")]
    [DataRow("Microsoft.eShopWeb.Testing")]
    public void The_clean_up_of_a_library_is_found_though_its_name_starts_as_the_frameworks_do(string name)
    {
        using var library = new BuiltApp(Library, new() { Name = name });
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(Path.GetDirectoryName(library.AssemblyPath));
        using var tests = ModuleDefinition.CreateModule("Tests", new ModuleParameters { AssemblyResolver = resolver });
        tests.AssemblyReferences.Add(new(name, new()));

        Assert.AreEqual("Stop", Assert.ContainsSingle(OwnCleanups.Of(tests)).Name);
    }
}
