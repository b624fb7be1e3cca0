using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Weaving.Tests;

/// <summary>The other tests rely on the JIT to reject invalid IL, also in generic code.</summary>
[TestClass]
public class JitCheckTests
{
    [TestMethod]
    public void A_detour_that_does_not_return_is_rejected()
    {
        using var built = new BuiltApp("class C<T> { [Overridable] int M<TOwn>(T value) => 0; }").Woven();
        using (var module = ModuleDefinition.ReadModule(new MemoryStream(built.Image)))
        {
            module.GetType("C`1").Methods.Single(method => method.Name.Contains("Detour")).Body.Instructions[^1].OpCode = OpCodes.Nop;
            module.Write(built.AssemblyPath);
        }

        using var app = new LoadedApp(built);
        Assert.ThrowsExactly<InvalidProgramException>(app.CompileAll);
    }
}
