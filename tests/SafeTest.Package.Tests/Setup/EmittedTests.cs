using System.Reflection;
using System.Reflection.Emit;
using SafeTest.Sessions;
using SafeTest.Setup;

namespace SafeTest.Package.Tests.Setup;

/// <summary>A test assembly that is made in memory. An assembly has one set-up and one run, and this is cheaper than a process for each.</summary>
public sealed class EmittedTests
{
    private readonly ModuleBuilder module = AssemblyBuilder.DefineDynamicAssembly(new($"Emitted{Guid.NewGuid():N}"), AssemblyBuilderAccess.Run).DefineDynamicModule("Tests");
    private readonly Type test;

    public EmittedTests() => test = module.DefineType("Test", TypeAttributes.Public, typeof(Test)).CreateType();

    public EmittedTests WithSetup(Action<SafeTestOptions> configure, string name = "Setup", params Type[] constructor)
    {
        var type = module.DefineType(name, TypeAttributes.Public, typeof(Setup));
        type.DefineField(nameof(Setup.Configure), configure.GetType(), FieldAttributes.Public | FieldAttributes.Static);
        if (constructor is not [])
        {
            type.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, constructor).GetILGenerator().Emit(OpCodes.Ret);
        }

        type.CreateType().GetField(nameof(Setup.Configure)).SetValue(null, configure);
        return this;
    }

    public Task RunTestAsync() => Task.Run(() => ((Test)Activator.CreateInstance(test)).RunAsync());

    public Task EndAsync() => TestRun.EndAsync(test.Assembly);

    public abstract class Setup : SafeTestSetup
    {
        public override void Configure(SafeTestOptions options) => ((Action<SafeTestOptions>)GetType().GetField(nameof(Configure)).GetValue(null))(options);
    }

    public abstract class Test : SafePageTestBase
    {
        private static readonly string Artifacts = Repo.NewFolder();

        public async Task RunAsync()
        {
            var starting = StartTestAsync();
            await starting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await EndTestAsync(new TestEnding { HasFailed = starting.IsFaulted, Write = _ => { } });
            await starting;
        }

        protected override TestDescription DescribeTest() => new(GetType(), nameof(RunAsync), null, "Runs");

        protected override string ReadRunnerSetting(string name) => name == "SAFETEST_ARTIFACTS" ? Artifacts : null;
    }
}
