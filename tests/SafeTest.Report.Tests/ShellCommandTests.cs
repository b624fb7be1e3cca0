namespace SafeTest.Report.Tests;

[TestClass]
public class ShellCommandTests
{
    [TestMethod]
    [DataRow(@"C:\shop\.playwright\node.exe", @"C:\shop\cli.js", @"C:\shop\.playwright\node.exe ""C:\shop\cli.js"" --with-deps")]
    [DataRow(@"C:\My shop\node.exe", @"C:\My shop\cli.js", @"& ""C:\My shop\node.exe"" ""C:\My shop\cli.js"" --with-deps")]
    [DataRow(@"\\pc\c$\O'Neil\node.exe", "install", @"& '\\pc\c$\O''Neil\node.exe' install --with-deps")]
    public void On_Windows_a_program_is_bare_or_comes_after_the_call_operator(string program, string argument, string expected) =>
        Assert.AreEqual(expected, new ShellCommand(isWindows: true).Write(program, argument, "--with-deps"));

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public async Task A_POSIX_shell_reads_each_argument_as_it_was()
    {
        string[] words = ["/my shop/cli.js", "/$HOME/O'Neil", "a\"b`c`\\", "", "*"];
        var command = new ShellCommand(isWindows: false).Write("printf", ["[%s]", .. words]);

        var run = await Child.RunAsync(Repo.Root, new Dictionary<string, string>(), "/bin/sh", "-c", command);

        Assert.AreEqual($"[{string.Join("][", words)}]", run.Succeeds().Output.Trim());
    }
}
