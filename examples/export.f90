! Saves one level of a ladder for `singver verify`, in a folder that exists.
! Unknown k flows from the triangle whose Gmsh tag is plus(k) to the one tagged minus(k).
subroutine export_level(folder, n, a, plus, minus)
    implicit none
    character(*), intent(in) :: folder
    integer, intent(in) :: n, plus(n), minus(n)
    complex(kind(1d0)), intent(in) :: a(n, n)
    integer :: file, k

    open (newunit=file, file=trim(folder)//'/A.mtx', status='replace')
    write (file, '(a/i0,1x,i0)') '%%MatrixMarket matrix array complex general', n, n
    write (file, '(2es25.16e3)') a
    close (file)
    open (newunit=file, file=trim(folder)//'/basis.txt', status='replace')
    write (file, '(i0,1x,i0)') (plus(k), minus(k), k=1, n)
    close (file)
end subroutine
