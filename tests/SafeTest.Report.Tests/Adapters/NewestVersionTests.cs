using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;

namespace SafeTest.Report.Tests.Adapters;

/// <summary>The adapters are built against the oldest versions, and the scenarios run on those.</summary>
[TestClass]
public class NewestVersionTests
{
    [TestMethod]
    [DataRow(Framework.Xunit, "xunit.v3.core", 4)]
    [DataRow(Framework.NUnit, "nunit.framework", 5)]
    public void An_adapter_uses_only_members_that_the_newest_version_still_has(Framework framework, string library, int major)
    {
        var context = new WithNewest(framework.Output());
        var adapter = context.LoadFromAssemblyName(new($"SafeTest.{framework}"));
        using var file = new PEReader(File.OpenRead(adapter.Location));
        var metadata = file.GetMetadataReader();

        // Each of these throws at a member that is gone, or at an interface that has gained one.
        Assert.IsNotEmpty(adapter.GetTypes());
        foreach (var member in metadata.MemberReferences.Where(member => metadata.GetMemberReference(member).Parent.Kind == HandleKind.TypeReference))
        {
            Assert.IsNotNull(adapter.ManifestModule.ResolveMember(MetadataTokens.GetToken(member)));
        }

        Assert.IsGreaterThanOrEqualTo(major, context.Assemblies.Single(each => each.GetName().Name == library).GetName().Version.Major);
    }

    private sealed class WithNewest(string folder) : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName assemblyName) =>
            new[] { $"newest/{assemblyName.Name}.bin", $"{assemblyName.Name}.dll" }.Select(file => Path.GetFullPath(file, folder)).FirstOrDefault(File.Exists) is { } found ? LoadFromAssemblyPath(found) : null;
    }
}
