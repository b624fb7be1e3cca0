using System.Runtime.CompilerServices;
using SafeTest;

[assembly: TypeForwardedTo(typeof(BoundaryException))]
