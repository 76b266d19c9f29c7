export const carrier = () => 'helper 0'
